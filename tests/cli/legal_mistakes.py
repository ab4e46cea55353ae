"""Legal code that cannot be meant, and right code that looks like it, for test_warnings.py."""
SWITCH = "dl: int d; read(d); while (d > 0) {{ switch d {{ {} }} read(d); }}"

LEGAL_MISTAKES = {
    "loop-never-runs": ([
        "dl: int i; repeat i from 9 to 1 { print(i); }",
        "dl: int i, n; read(n); repeat i from n - 1 to 0 { print(i); }",
        "pyr: Loop (Int i, 1, 9, -1) Initiate Escrever(i); Halt",
        "mr: for (var i = 3, 3) begin print(i); end",
        "brl: ITERADOR(INTEIRO i = 1, i == 9, i = i + 1) { IMPRIMIR(i); }",
        "nome: int i; for (i = 0; i > 9; i = i + 1) { prt(i); }",
    ], [
        "dl: int i, n; read(n); repeat i from 3 to 3 { print(i); } repeat i from -n to 0 { }",
        "pyr: Loop (Int i, 9, 1, -2) Initiate Escrever(i); Halt",
        "nome: int i; for (i = 9; i > 0; i = i - 1) { prt(i); }",
    ]),
    "loop-past-end": ([
        "dl: int v[3], i; repeat i from 1 to 3 { if (v[i] > 0) { print(v[i]); } }",
        "dl: int n, i; read(n); int v[n]; repeat i from 0 to n { read(v[i]); }",
        "dl: int v[3], i; repeat i from 3 to 0 step -1 { print(v[i]); }",
        "pyr: Int v[3]; Loop (Int i, 0, 3) Initiate Escrever(v[i + 1]); Halt",
        "brl: INTEIRO v[3]; ITERADOR(INTEIRO i = 0, i <= 3, i = i + 1) { IMPRIMIR(v[i]); }",
        "mr: var v: int[3]; var i = 0; while (i <= 3) begin print(v[i]); i = i + 1; end",
    ], [
        "dl: int v[3], i; repeat i from 1 to 3 { print(v[i - 1]); if (i < 3) { print(v[i]); } }",
        "dl: int v[3], i; repeat i from 0 to 3 { if (i == 3) { break; } print(v[i]); }",
        "dl: int v[3], i; repeat i from 0 to 3 step 2 { print(v[i]); }",
        "dl: int n = 4, i; int v[n]; n = 2; repeat i from 0 to n { print(v[i]); }",
        "pyr: Int v[3]; Loop (Int i, 0, 4) Initiate Escrever(i < 3 & v[i] > 0); Halt",
        "mr: var v: int[]; for (var i = 0, 9) begin v[i] = i; end print(v);",
    ]),
    "endless-recursion": ([
        "dl: func int f(int n) { return n * f(n - 1); } @@ print(f(3));",
        "pyr: Funcao Vazio f(Int n) Initiate Escrever(n); f(n - 1); Halt @@ f(3);",
        "brl: VAZIO FUNCAO f(INTEIRO n) { f(n - 1); SE (n == 0) { RETORNE; } } @@ f(3);",
        "mr: def f(var n: int): int begin return f(n - 1) + f(n - 2); end @@ print(f(3));",
    ], [
        "mr: def f(var n: int): boolean begin return n == 0 or f(n - 1); end @@ print(f(3));",
        "dl: func void f() { int x; read(x); print(x); f(); } @@ f();",
    ]),
    "zero-product": ([
        "dl: int p, i; repeat i from 1 to 5 { p *= i; } print(p);",
        "pyr: Float p = 0.0; Loop (Int i, 1, 5) Initiate p = i * p; Halt Escrever(p);",
        "brl: INTEIRO p; p = p * 2 * 3; IMPRIMIR(p);", "mr: var p = 0; p = p * 2; print(p);",
        "nome: int p; p = 0; p = p * 2; prt(p);",
    ], [
        "dl: int p; func void f() { p *= 2; } @@ p = 1; f(); print(p);",
        "dl: func int f(int p) { p *= 2; return p; } @@ print(f(1));",
        "nome: int p; p = p * 10; p = p + 1; prt(p);", "nome: int p; scn(p); p = p * 2; prt(p);",
    ]),
    "hidden-variable": ([
        "dl: int s = 0, i; repeat i from 1 to 3 { int s = 0; s += i; } print(s);",
        "pyr: Int s; Funcao Vazio f() Initiate Int s = 5; Halt @@ f(); Escrever(s);",
        "mr: var m = 1; if (m < 2) begin var m = 2; end print(m);",
        "nome: int s; iff (s == 0) { int s; s = s + 1; } prt(s);",
    ], [
        "mr: var p = 9; if (p > 2) begin var p = p * 2; print(p); end print(p);",
        "dl: int s = 0, i; repeat i from 1 to 3 { int s = i * 2; print(s); } print(s);",
    ]),
    "discarded-result": ([
        "dl: func int f(int x) { x += 1; return x; } @@ int n = 1; f(n);",
        "pyr: Funcao Int f(Int x) Initiate Retorna x; Halt @@ f(1);",
        "brl: INTEIRO FUNCAO f(INTEIRO x) { RETORNE x; } @@ f(1);",
        "mr: def f(): int begin return 1; end def g(): int begin return f(); end @@ g();",
    ], [
        "pyr: Funcao Int f(Int v[]) Initiate v[0] = 1; Retorna 1; Halt @@ Int v[1]; f(v);",
        "brl: INTEIRO FUNCAO f() { INTEIRO x = 2; RETORNE x; } @@ f(); IMPRIMIR(x);",
        "mr: def g(): int begin return f(); end def f(): int begin print(); return 1; end @@ g();",
    ]),
    "reversed-operator": ([
        "dl: int x; x =- 1; print(x);", "pyr: Int x; x =- 1; Escrever(x);",
        "brl: INTEIRO x; x =- x * 2 + 1; IMPRIMIR(x);", "mr: var x = 1; x=+2; print(x);",
        "nome: int x; x =- 1; prt(x);",
    ], ["mr: var x = 1; x=-1; x =-1; x = -x; x = +1; print(x);"]),
    "joined-sum": ([
        'dl: int a; print("Sum: " + a + 1 + a + "!");', 'mr: var a = 1.5; print("Sum " + a + a);',
        'dl: int a, b; read(a, b); print("Sum: " + a + b);',
    ], [
        'dl: int a; print("" + a + a); print("a" + a + " " + a);', 'brl: IMPRIMIR("a" & 1 + 2);',
        'dl: int m; read(m); print("0:" + m / 10 + m mod 10);',
        'dl: int n; read(n); int t = n / 10, u; u = n mod 10; print("Reversed: " + u + t);',
        'dl: int t, u; read(t, u); print("Reversed: " + u + t);',
    ]),
    "operator-order": ([
        "pyr: Float h = 2.0; Escrever(80 / h ^ 2);", "pyr: Float r; Escrever(r ^ 2 * 3.14);",
        "pyr: Int n; Escrever(n % 100 / 10);", "pyr: Bool a; Escrever(a | a & a);",
        "dl: int x; print(-x ** 2);", "brl: INTEIRO a; INTEIRO b; INTEIRO m = a + b / 2; "
        "IMPRIMIR(m);", "mr: var n1, n2, n3 = 1.0, 2.0, 3.0; var m = n1 + n2 + n3 / 3; print(m);",
        "nome: flt a; flt b; a = a + b / 2.0; prt(a);",
    ], [
        "pyr: Float x; Escrever(x ^ 1.0 / 3, (-x) ^ 2, -x ^ 3, x * 2 % 5);",
        "dl: int low, size; int m = low + size / 2; print(3 * m ** 2);",
    ]),
    "xor-as-power": ([
        "nome: flt r; prt(3.14 * r ^ 2);", "nome: int n; prt(10 ^ n);",
        "nome: int b; prt(b ^ 2 - 4 * b);",
    ], ["nome: int x; x = x ^ 2; prt(x);", "nome: int x; prt(x ^ 2); prt(x & 4);"]),
    "constant-condition": ([
        "dl: int x; print(x < 0 and x > 10);", "mr: var x = 1; if (x == x) begin print(x); end",
        'pyr: Str s; Escrever(s != "s" | s != "n");', "brl: SE ('r' == 's') { IMPRIMIR(1); }",
        "brl: FLUTUANTE x; IMPRIMIR(x >= 0 OU x <= 10);", "nome: int x; prt((x == 1) | 7);",
        "nome: int x; prt((x == 1) & (x == 2));",
    ], [
        "dl: real x; print(x > 1 and x < 2); print(x < 0 or x > 0); if (x <> x) { print(1); }",
        "nome: whl (1 == 1) { brk; }", 'pyr: Str s; Escrever(s != "s" & s != "n");',
    ]),
    "break-in-case": (
        [SWITCH.format("case 1: print(1); break; case 2: print(2); break; default: print(0);")],
        [SWITCH.format("case 1: print(1); case 2: break; default: break;")]),
    "empty-case": (
        [SWITCH.format("case 1: case 2: case 3: print(1);")],
        [SWITCH.format("case 1: // nothing\n case 2: print(1); case 3: default: print(2);")]),
    "unfilled-format": ([
        'dl: print("%.2f" + 1.5);', 'pyr: Escrever("n = %d", 1);', 'brl: IMPRIMIR("%s!" & "a");',
        'mr: print("n = %d" + 1);', r'nome: prt("%d\n");',
    ], ['dl: print("5%d, 9 %de 10% s");', 'mr: print("%s", "%d");']),
    "slash-n": ([
        'dl: print("One/nTwo");', 'pyr: Escrever("Hello!/n");', 'brl: IMPRIMIR(1 & "/n");',
        'mr: print("%d/n", 1);', 'nome: prt("Hello/n");',
    ], ['dl: print("y/n" + "1/n" + "m = sum/n" + "/nome" + "sim/nao");']),
    "dropped-fraction": ([
        "pyr: Int x = 2.5; Escrever(x);", "nome: int x; x = 0.5; prt(x);",
        "brl: VAZIO FUNCAO f(INTEIRO x) { IMPRIMIR(x); } @@ f(1.5);",
    ], ["pyr: Int x = 2.0; x = x + 0.5; Escrever(x);"]),
    "decimal-comma": ([
        "dl: real v[4] = [1,5, 2,5]; print(v);", 'pyr: Escrever("Mean:", 7,5);',
        "brl: FLUTUANTE v[3] = [1,5, 2]; IMPRIMIR(v);", "mr: var p = 2.0; print(p * 1,5);",
    ], ["dl: real v[3] = [1,5,2]; int w[4] = [1,5, 2,5]; print(v); print(w);", "mr: print(1,5);"]),
}
