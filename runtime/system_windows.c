// The arguments, the language and the stack. The rest is in streams_windows.c.
#include "runtime/system.h"

#include "runtime/libc_windows.h"

#include <string.h>
#include <windows.h>

// Copies one argument to `*out`, by the rules of Microsoft's C library: backslashes are special
// only before a quote, where each pair stands for one, and an odd one makes the quote plain.
static const char *copy_argument(const char *line, char **out) {
    for (bool is_quoted = false; *line && (is_quoted || (*line != ' ' && *line != '\t'));) {
        size_t slashes = strspn(line, "\\");
        bool at_quote = line[slashes] == '"';
        size_t kept = at_quote ? slashes / 2 : slashes;
        memset(*out, '\\', kept);
        *out += kept;
        line += slashes;
        if (at_quote && slashes % 2 == 0 && !(is_quoted && line[1] == '"')) {
            is_quoted = !is_quoted;
            line++;
        } else if (at_quote) {
            *(*out)++ = '"';
            line += slashes % 2 ? 1 : 2;
        } else if (slashes == 0) {
            *(*out)++ = *line++;
        }
    }
    *(*out)++ = '\0';
    return line;
}

// What `main` is given is in the user's code page, which has few of the world's letters.
void rt_system_begin(int *argc, char ***argv) {
    rt_system_enable_color(RT_STDOUT);
    rt_system_enable_color(RT_STDERR);
    const WCHAR *wide = GetCommandLineW();
    size_t units = (size_t)lstrlenW(wide), room = 3 * units + 1;
    char **words = calloc(1, (units + 1) * sizeof *words + 2 * room);
    if (!words)
        return;
    char *text = (char *)(words + units + 1), *out = text + room;
    rt_utf8_from_wide(wide, units, text);
    *argc = 0;
    for (const char *line = text; *(line += strspn(line, " \t"));) {
        words[(*argc)++] = out;
        line = copy_argument(line, &out);
    }
    *argv = words;
}

RtLocale rt_system_locale(void) {
    typedef LANGID(WINAPI * Ask)(void);
    enum { LANGUAGE_BITS = 0x3FF, PORTUGUESE = 0x16 };
    LANGID language = ((Ask)rt_windows_function("kernel32.dll", "GetUserDefaultUILanguage"))();
    return (language & LANGUAGE_BITS) == PORTUGUESE ? RT_LOCALE_PT : RT_LOCALE_EN;
}

static void (*deep_work)(void), (*deep_overflowed)(void);

static LONG WINAPI on_exception(EXCEPTION_POINTERS *exception) {
    if (exception->ExceptionRecord->ExceptionCode == EXCEPTION_STACK_OVERFLOW)
        deep_overflowed();
    return EXCEPTION_CONTINUE_SEARCH;
}

static DWORD WINAPI run_guarded(void *unused) {
    typedef BOOL(WINAPI * Reserve)(ULONG * size);
    typedef void *(WINAPI * Watch)(ULONG first, LONG(WINAPI *)(EXCEPTION_POINTERS *));
    (void)unused;
    ULONG handler_stack = 1 << 17;
    ((Reserve)rt_windows_function("kernel32.dll", "SetThreadStackGuarantee"))(&handler_stack);
    ((Watch)rt_windows_function("kernel32.dll", "AddVectoredExceptionHandler"))(1, on_exception);
    rt_program_runs_here();
    deep_work();
    return 0;
}

void rt_system_call_deep(size_t size, void (*work)(void), void (*overflowed)(void)) {
    enum { ONLY_RESERVE = 0x10000 };  // Then its pages cost nothing until they are used.
    deep_work = work;
    deep_overflowed = overflowed;
    HANDLE thread = NULL;
    for (; !thread && size >= (size_t)1 << 23; size /= 2)
        thread = CreateThread(NULL, size, run_guarded, NULL, ONLY_RESERVE, NULL);
    if (thread)
        WaitForSingleObject(thread, INFINITE);
    else
        run_guarded(NULL);
    rt_program_runs_here();
}
