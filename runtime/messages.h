// What a running program can say: X(name, code, English, Portuguese). The compiler's own
// catalogue, core/diag/messages/, has the same form. `{0}` stands for the first argument.
#ifndef RUNTIME_MESSAGES_H
#define RUNTIME_MESSAGES_H

#include "runtime/program.h"

// clang-format off
#define RT_MESSAGES(X) \
    X(RT_OVERFLOW_ABOVE, "overflow", \
      "{0} does not fit in {1} (at most {2})", \
      "{0} não cabe em {1} (no máximo {2})") \
    X(RT_OVERFLOW_BELOW, "overflow", \
      "{0} does not fit in {1} (at least {2})", \
      "{0} não cabe em {1} (no mínimo {2})") \
    X(RT_NOT_A_NUMBER, "overflow", \
      "nan is not a number, so it cannot become {0}", \
      "nan não é um número, por isso não pode virar {0}") \
    X(RT_ZERO_DIVISOR, "division-by-zero", \
      "division by zero", \
      "divisão por zero") \
    X(RT_DIVIDED_BY_ZERO, "division-by-zero", \
      "division by zero: {0} {1} 0", \
      "divisão por zero: {0} {1} 0") \
    X(RT_NEGATIVE_EXPONENT, "negative-exponent", \
      "the exponent is {0}, but a power of integers needs one of 0 or more", \
      "o expoente é {0}, mas uma potência de inteiros pede expoente 0 ou maior") \
    X(RT_NEGATIVE_SHIFT, "negative-shift", \
      "cannot shift by {0} bits: the count must be 0 or more", \
      "não é possível deslocar {0} bits: a quantidade deve ser 0 ou maior") \
    X(RT_NOT_ASCII, "bad-conversion", \
      "{0} is not the code of a character (0 to 127)", \
      "{0} não é o código de um caractere (0 a 127)") \
    X(RT_TEXT_NOT_INT, "bad-conversion", \
      "the text \"{0}\" is not an integer, or is too large for {1}", \
      "o texto \"{0}\" não é um número inteiro, ou é grande demais para {1}") \
    X(RT_TEXT_NOT_FLOAT, "bad-conversion", \
      "the text \"{0}\" is not a number such as 3 or 3.5", \
      "o texto \"{0}\" não é um número como 3 ou 3.5") \
    X(RT_INDEX_OUTSIDE, "index-out-of-range", \
      "index {0} is outside {1}, whose indexes are 0 to {2}", \
      "o índice {0} está fora de {1}, cujos índices vão de 0 a {2}") \
    X(RT_INDEX_OF_EMPTY, "index-out-of-range", \
      "index {0} is outside {1}, which has no elements", \
      "o índice {0} está fora de {1}, que não tem elementos") \
    X(RT_NEGATIVE_LENGTH, "negative-length", \
      "an array cannot have length {0}", \
      "um vetor não pode ter tamanho {0}") \
    X(RT_TOO_MANY_ELEMENTS, "too-many-elements", \
      "{0} elements do not fit in an array of length {1}", \
      "{0} elementos não cabem em um vetor de tamanho {1}") \
    X(RT_ZERO_STEP, "zero-step", \
      "the loop's step is 0, so the counter would never move", \
      "o passo do laço é 0, então o contador nunca sairia do lugar") \
    X(RT_TOO_DEEP, "recursion-too-deep", \
      "more than {0} calls are in progress: does the recursion of {1} ever stop?", \
      "há mais de {0} chamadas em andamento: será que a recursão de {1} nunca termina?") \
    X(RT_STACK_FULL, "recursion-too-deep", \
      "the calls in progress have filled the stack: does the recursion ever stop?", \
      "as chamadas em andamento encheram a pilha: será que a recursão nunca termina?") \
    X(RT_OUT_OF_MEMORY, "out-of-memory", \
      "the system has no more memory for the program", \
      "o sistema não tem mais memória para o programa") \
    X(RT_MEMORY_LIMIT, "memory-limit", \
      "the program needs more than its memory limit of {0} MiB", \
      "o programa precisa de mais memória do que o limite de {0} MiB") \
    X(RT_TIME_LIMIT, "time-limit", \
      "the program ran past its time limit of {0} s", \
      "o programa passou do limite de tempo de {0} s") \
    X(RT_OUTPUT_LIMIT, "output-limit", \
      "the program printed more than its output limit of {0} bytes", \
      "o programa imprimiu mais do que o limite de saída de {0} bytes") \
    X(RT_WRITE_FAILED, "output-failed", \
      "the output could not be written: is the disk full?", \
      "não foi possível escrever a saída: o disco está cheio?") \
    X(RT_READ_FAILED, "input-failed", \
      "the input could not be read", \
      "não foi possível ler a entrada") \
    X(RT_INPUT_ENDED, "end-of-input", \
      "expected {0}, but the input has ended", \
      "o programa esperava {0}, mas a entrada terminou") \
    X(RT_INPUT_MISFIT, "bad-input", \
      "expected {0}, but the input has \"{1}\"", \
      "o programa esperava {0}, mas a entrada tem \"{1}\"") \
    X(RT_INPUT_RANGE, "bad-input", \
      "expected an integer from {0} to {1}, but the input has {2}", \
      "o programa esperava um inteiro de {0} a {1}, mas a entrada tem {2}") \
    X(RT_INTERRUPTED, "interrupted", \
      "the program was interrupted while running this", \
      "o programa foi interrompido enquanto executava este trecho") \
    X(RT_INTERRUPTED_READING, "interrupted", \
      "the program was interrupted while waiting for input", \
      "o programa foi interrompido enquanto esperava a entrada") \
    X(RT_TEXT_TOOK_LINE, "", \
      "the string read at line {0} took the rest of its input line, \"{1}\": " \
      "put what follows a string on a new line", \
      "o texto lido na linha {0} ficou com todo o resto da linha de entrada, \"{1}\": " \
      "ponha em outra linha o que vem depois de um texto") \
    X(RT_AN_INTEGER, "", "an integer", "um número inteiro") \
    X(RT_A_NUMBER, "", "a number", "um número") \
    X(RT_A_BOOLEAN, "", "{0} or {1}", "{0} ou {1}") \
    X(RT_A_CHARACTER, "", "an ASCII character", "um caractere ASCII") \
    X(RT_SOME_TEXT, "", "some text", "um texto") \
    X(RT_THIS_TEXT, "", "\"{0}\"", "\"{0}\"") \
    X(RT_RUNTIME_ERROR, "", "runtime error", "erro de execução") \
    X(RT_CALLED_AT, "", \
      "in {0}, called at line {1}", \
      "em {0}, chamada na linha {1}") \
    X(RT_CALLED_OFTEN, "", \
      "in {0}, called at line {1} ({2} times in a row)", \
      "em {0}, chamada na linha {1} ({2} vezes seguidas)") \
    X(RT_CALLS_CYCLE, "", \
      "... these {0} calls, {1} times in a row ...", \
      "... estas {0} chamadas, {1} vezes seguidas ...") \
    X(RT_CALLS_OMITTED, "", "... {0} more calls ...", "... mais {0} chamadas ...")
// clang-format on

#define RT_MESSAGE_NAME(name, code, english, portuguese) name,
typedef enum RtMessage { RT_MESSAGES(RT_MESSAGE_NAME) RT_MESSAGE_COUNT } RtMessage;

// Where rendered text goes.
typedef struct RtSink {
    void (*put)(void *context, const char *bytes, unsigned long size);
    void *context;
} RtSink;

const char *rt_message_code(RtMessage message);
const char *rt_message_text(RtMessage message, RtLocale locale);
void rt_sink_text(RtSink sink, const char *text);

// Writes `text` with each `{n}` replaced by the nth argument, whose control characters are shown
// as harmless symbols.
void rt_expand(RtSink sink, const char *text, const char *const arguments[4]);

#endif
