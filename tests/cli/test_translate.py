"""educ translate: exact results, notes, refusals and --verify."""
from cli.support import EducTest, dl, meer


def pyragua(main, top=""):
    return f"{top}\nFuncao Vazio Central() Initiate\n{main}\nHalt\n"


INCREMENT = "Funcao Int inc(Int v[]) Initiate v[0] = 7; Retorna 1; Halt"


class Translation(EducTest):
    def translate(self, name, text, target, stdin=""):
        return self.educ("translate", f"--to={target}", "--verify", "--stdin=-",
                         self.write(name, text), stdin=stdin)

    def noted(self, name, text, target, stdin="3"):
        result = self.translate(name, text, target, stdin)
        self.assertEqual(result.status, 0, result.stderr)
        return result.stderr

    def exact(self, name, text, target, stdin=""):
        result = self.translate(name, text, target, stdin)
        self.assertEqual(result.status, 0, result.stderr)
        self.assertRegex(result.stderr, r"\Aeduc: verified: .*\n\Z")
        return result.stdout


class Translating(Translation):
    def test_names_comments_and_loops_stay(self) -> None:
        text = dl("// Squares.\nint i;\nrepeat i from 1 to 3 {\nprint(i * i);\n}")
        self.assertEqual(self.exact("a.dl", text, "pyragua"), """\
Funcao Vazio Central() Initiate
    # Squares.
    Int i;
    Loop (i, 1, 4) Initiate
        Escreverpl(i * i);
    Halt
Halt
""")

    def test_a_comment_above_an_else_goes_with_it(self) -> None:
        text = dl("if (true) {\n  print(1);\n  // a\n// b\n  // c\n} else {\n  print(2);\n}")
        self.assertIn("        # a\n    Halt\n    # b\n    # c\n    SeNao Initiate\n",
                      self.exact("a.dl", text, "pyragua"))

    def test_a_remainder_becomes_arithmetic(self) -> None:
        self.assertIn("n - n / 3 * 3", self.exact("a.dl", dl("int n = 7;\nprint(n mod 3);"), "brl"))

    def test_a_break_becomes_a_flag(self) -> None:
        self.assertIn("while (not done)", self.exact("a.dl", dl("while (true) { break; }"), "meer"))

    def test_a_guard_still_guards_without_short_circuit(self) -> None:
        body = "var v: int[2];\nvar i = 2;\nif (i < 2 and v[i] == 0) begin print(1); end\nreturn 0;"
        self.assertNotIn(" and ", self.exact("a.mr", meer(body), "dl"))

    def test_a_truth_prints_as_the_source_spells_it(self) -> None:
        self.assertIn('"true"', self.exact("a.dl", dl("print(1 < 2);"), "brl"))

    def test_reserved_and_clashing_names_become_free_ones(self) -> None:
        text = meer("var step, a, A, a_b = 1, 2, 3, 4;\nprint(step, a, A, a_b);\nreturn 0;")
        self.assertIn('step2 + " " + a + " " + A2 + " " + aB', self.exact("a.mr", text, "dl"))

    def test_a_name_still_hides_an_outer_one(self) -> None:
        text = dl("int n = 1;\nif (n > 0) { int n = 2; print(n); }\nprint(n);")
        self.assertNotIn("n2", self.exact("a.dl", text, "meer"))
        self.assertIn("n2", self.exact("a.dl", text, "pyragua"))

    def test_a_note_names_the_rule_and_verify_shows_the_difference(self) -> None:
        self.write("a.mr", meer("var n: int;\ninput(n);\nprint(n * n);\nreturn 0;"))
        result = self.educ("translate", "--to=dl", "--verify", "--stdin=-", "a.mr", stdin="100000")
        self.assertEqual(result.status, 1)
        self.assertRegex(result.stderr, r"a\.mr:4:7: warning: .* 64 bits in Meer and 32 in DL")
        self.assertIn('the original prints "10000000000\\n"', result.stderr)

    def test_a_rule_is_said_once_with_its_other_places(self) -> None:
        said = self.noted("a.dl", dl("int a;\nread(a);\nprint(a * a);\nprint(a + 1);"), "meer")
        self.assertEqual((said.count("warning:"), said.count("here too")), (1, 2))

    def test_a_refusal_points_at_the_construct_and_prints_nothing(self) -> None:
        result = self.educ("translate", "--to=nome", self.write("a.dl", dl("int v[3];")))
        self.assertEqual((result.status, result.stdout), (1, ""))
        self.assertRegex(result.stderr, r"\Aa\.dl:3:5: error: .*no arrays \[cannot-translate\]")

    def test_the_target_must_be_named(self) -> None:
        self.assert_refused(self.educ("translate", self.write("a.dl", dl(""))), "--to=NAME", "meer")


class NoNeedlessNote(Translation):
    def test_a_range_that_the_optimiser_finds(self):
        self.exact("a.dl", dl("int i = 0;\nwhile (i < 9) { i = i + 1; print(i * i); }"), "meer")
        self.exact("a.dl", dl("print(2 ** 3 ** 2);"), "brl")

    def test_a_range_that_comes_through_a_call(self):
        body = "".join(f"print(n * {k});" for k in range(30))  # Too long to be inlined.
        self.exact("a.dl", f"pgm func void f(int n) {{ {body} }} main {{ f(5); }} end_pgm", "meer")

    def test_a_guard_gives_no_range_to_what_will_run_without_it(self):
        text = pyragua("Int v[2]; Int i; Ler(i); Escreverpl(i >= 0 & i < 2 & v[i] == 0);")
        self.exact("a.pyr", text, "dl", "5")

    def test_words_that_both_read(self):
        self.exact("a.nome", 'bln b; scn(b); prt("%d\\n", b);', "pyragua", "1")

    def test_a_character_that_is_read_before_it_is_used(self):
        self.exact("a.dl", dl("char c;\nwhile (true) { read(c); print(c); break; }"), "brl", "x")

    def test_a_store_that_cannot_make_an_array_grow(self):
        top = "Funcao Vazio f(Int v[], Int i) Initiate Se (v[i] == 0) Initiate v[i] = 1; Halt Halt"
        text = pyragua("Int a[2]; Int b[9]; Int n; Ler(n); f(a, 1); f(b, n);", top)
        self.assertNotIn("grows", self.noted("a.pyr", text, "meer"))
        self.assertIn("grows", self.noted("a.pyr", text.replace("v[i] == 0", "i > 0"), "meer"))

    def test_a_loop_is_noted_only_if_the_end_of_the_ints_is_near(self):
        loop = "int i, n;\nread(n);\nrepeat i from %s to n { print(i); %s }"
        self.exact("a.dl", dl(loop % (1, "")), "pyragua", "3")
        for start, jump in (1, "break;"), ("n", ""):
            self.assertIn("largest", self.noted("a.dl", dl(loop % (start, jump)), "pyragua"))


class Arrays(Translation):
    def test_a_reference_sees_what_later_arguments_change(self):
        both = INCREMENT + "\nFuncao Int first(Int v[], Int n) Initiate Retorna v[0]; Halt"
        text = pyragua("Int g[2]; Int h[2]; Escreverpl(g, inc(g), first(h, inc(h)));", both)
        for target in "dl", "brl", "meer":
            self.exact("a.pyr", text, target)

    def test_the_one_array_that_a_function_changes_becomes_a_global(self):
        printed = self.exact("a.pyr", pyragua("Int g[2]; Escreverpl(inc(g), g);", INCREMENT), "dl")
        self.assertIn("// g is global because in DL a function would change only its own copy.\n"
                      "int g[2];\n\nfunc int inc() {", printed)

    def test_a_global_takes_its_value_where_the_array_did(self):
        text = pyragua("n = 5; Int g[2] = [n, n]; Escreverpl(inc(g), g);", "Int n;" + INCREMENT)
        self.exact("a.pyr", text, "brl")

    def test_several_changes_come_back_in_one_array(self):
        top = """Funcao Bool fill(Int a[], Bool b[], Int i) Initiate
            a[i] = i; b[i] = Verdade; Retorna i == 0 | fill(a, b, i - 1); Halt"""
        text = pyragua("""Int n; Ler(n); Int a[n]; Bool b[n]; Int c[2];
            Escreverpl(fill(a, b, 2), fill(c, b, 1), a, b, c);""", top)
        for target in "dl", "brl", "meer":
            result = self.translate("a.pyr", text, target, "4")
            self.assertEqual(result.status, 0, result.stderr)
            self.assertIn("fill works on copies in", result.stdout)

    def test_meer_leaves_a_counted_loop_of_an_inlined_function(self):
        top = """Str log; Funcao Int find(Int x) Initiate log = "called";
            Loop (Int i, 0, 5) Initiate Se (i == x) Initiate Retorna i; Halt Halt
            Retorna -1; Halt"""
        self.exact("a.pyr", pyragua("Escreverpl(find(3), find(9), log);", top), "meer")

    def test_a_growing_array_gets_the_length_that_it_reaches(self):
        body = "var v: int[];\nfor (var i = 0, 4) begin v[i] = i; end\nprint(v);\nreturn 0;"
        self.assertIn("int v[4];", self.exact("a.mr", meer(body), "dl"))

    def test_an_array_is_exact_only_if_nothing_sees_it_grow(self):
        body = "var v: int[]; v[0] = 4; %s v[1] = 5; print(v); return 0;"
        self.exact("a.mr", meer(body % ""), "dl")
        said = self.translate("a.mr", meer(body % "print(v);"), "dl").stderr
        self.assertIn("the fixed length `2`", said)

    def test_a_list_that_is_appended_to_gets_room_and_a_note_that_says_how_much(self):
        body = """var v, n, x = [2], 1, 0; input(x);
            while (x != 0) begin v[n] = x; n = n + 1; input(x); end print(v); return 0;"""
        self.assertIn("the fixed length `1001`", self.noted("a.mr", meer(body), "brl", "3 5 0"))

    def test_a_returned_array_has_the_length_that_the_arguments_tell(self):
        top = """def upto(var n: int): int[] begin var v: int[];
            for (var i = 0, n) begin v[i] = i; end return v; end\n"""
        body = "var k: int; input(k); var a = upto(k + 1); print(a); return 0;"
        self.assertEqual(self.translate("a.mr", top + meer(body), "dl", "2").status, 0)

    def test_characters_keep_their_default(self):
        text = "CARACTERE t[3] = ['a'];\nVAZIO FUNCAO PRINCIPAL() { IMPRIMIR(t[2] & \".\\n\"); }"
        self.assertIn("['a', ' ', ' ']", self.exact("a.brl", text, "dl"))

    def test_a_stated_length_is_imposed(self):
        top = "def last(var v: int[4]): int begin print(v); return v[3]; end\n"
        self.exact("a.mr", top + meer("print(last([1, 2]));\nreturn 0;"), "brl")


class Reading(Translation):
    def test_a_finished_line_needs_no_buffer(self):
        text = pyragua("""Loop (Int i, 0, 3) Initiate Escrever(i); Halt
            Escreverpl(""); Escreverpl("end");""")
        printed = self.exact("a.pyr", text, "dl")
        self.assertIn('  print("end");\n}', printed)

    def test_a_line_left_open_at_the_end_is_printed_with_a_note(self):
        result = self.translate("a.pyr", pyragua('Escrever("a"); Retorna;'), "dl")
        self.assertIn("an extra line end is printed", result.stderr)
        self.assertIn('the original prints "a", and the translation "a\\n"', result.stderr)

    def test_a_prompt_is_noted(self):
        text = pyragua('Int n; Escrever("n? "); Ler(n); Escreverpl(n);')
        self.assertIn("after any input is read", self.noted("a.pyr", text, "dl"))

    def test_a_line_that_a_failing_statement_would_lose_is_noted(self):
        for statement in "Int v[n];", "Int a[3]; Int b[2]; b = a;":
            self.write("a.pyr", pyragua(f'Int n; Ler(n); Escrever(1); {statement} Escreverpl(2);'))
            self.assertIn("is lost if", self.educ("translate", "--to=dl", "a.pyr").stderr)

    def test_the_last_line_is_not_emptied(self):
        text = pyragua('Loop (Int i, 0, 3) Initiate Escrever(i); Halt Escreverpl("");')
        self.assertIn("print(line);\n}", self.exact("a.pyr", text, "dl"))

    def test_a_large_real_keeps_its_decimals(self):
        self.noted("a.mr", meer('print("%15.2f\\n", 3000000007.25);\nreturn 0;'), "brl")

    def test_globals_are_passed_in_one_order(self):
        top = "Int a; Int b; Funcao Int f() Initiate Retorna b / 2 / a; Halt"
        printed = self.translate("a.pyr", pyragua("a = 1; Escreverpl(f());", top), "meer").stdout
        self.assertIn("f(a, b)", printed)

    def test_a_limit_is_folded(self):
        text = pyragua("Int n = 5; Int i = 1; Loop (Int j, 0, n - 1 - i) Initiate Halt")
        self.assertIn("from 0 to n - 2 - i {", self.exact("a.pyr", text, "dl"))

    def test_a_real_keeps_its_width(self):
        self.noted("a.nome", 'prt("[%6.1f][%-7.2f][%2.0f]\\n", 2.5, -1.25, 100.0);', "dl")

    def test_a_literal_text_keeps_its_width(self):
        self.exact("a.mr", meer('print("[%-4s][%3s]\\n", "a", "b");\nreturn 0;'), "brl")

    def test_a_square_root_is_worked_out(self):
        self.noted("a.pyr", pyragua("Float x = 6.25; Escreverpl(x ^ 0.5, (x - x) ^ 0.5);"), "brl")

    def test_what_is_added_says_why_in_the_readers_language(self):
        top = "def f(var n: int): int begin var m = n; if (n > 0) begin n = f(n - 1); end " \
              "return m; end\n"
        self.write("a.mr", top + meer("print(f(2) == 2);\nreturn 0;"))
        printed = self.educ("translate", "--to=brl", "--locale=pt", "a.mr").stdout
        self.assertIn("# m é um parâmetro porque em BRLanguage", printed)
        self.assertIn("# truthText escreve verdadeiro e falso como Meer.", printed)
