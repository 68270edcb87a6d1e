package org.concordsmt.z3;

import com.microsoft.z3.Native;
import com.microsoft.z3.Z3Exception;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.concordsmt.api.SolverOption;

/** The options of Z3's modules, under their full names. A solver lists only some of them. */
final class Z3Modules {
  private static final List<String> MODULES =
      List.of(
          "algebraic",
          "fp",
          "nlsat",
          "nnf",
          "opt",
          "parallel",
          "pi",
          "rewriter",
          "sat",
          "sls",
          "smt",
          "tactic");

  private static final Pattern LINE =
      Pattern.compile("(?m)^\\s+(\\S+) \\(([a-z ]+)\\) \\(default: ?(.*?)\\)(\"\\))?$");

  static final List<SolverOption> OPTIONS = list();

  private Z3Modules() {}

  private static List<SolverOption> list() {
    long scratch = Native.mkContext(0);
    Native.setInternalErrorHandler(scratch);
    try {
      return MODULES.stream()
          .flatMap(
              module ->
                  LINE.matcher(complaint(scratch, module))
                      .results()
                      .map(line -> describe(scratch, module, line)))
          .toList();
    } finally {
      Native.delContext(scratch);
    }
  }

  /** Z3 lists a module's options only in its complaint about one that the module lacks. */
  private static String complaint(long z3, String module) {
    try {
      return Native.evalSmtlib2String(z3, "(set-option :" + module + ".none_such true)");
    } catch (Z3Exception expected) {
      return String.valueOf(expected.getMessage());
    }
  }

  private static SolverOption describe(long z3, String module, MatchResult line) {
    String name = module + "." + line.group(1);
    String standard = line.group(3);
    List<String> choices = name.equals("tactic.default_tactic") ? Z3Tactics.names(z3) : List.of();
    // In a module, the options that name a file have no default.
    SolverOption.Type text =
        standard.isBlank() ? SolverOption.Type.STRING : SolverOption.Type.EXPRESSION;
    SolverOption.Type type =
        switch (line.group(2)) {
          case "bool" -> SolverOption.Type.BOOLEAN;
          case "unsigned int" -> SolverOption.Type.INTEGER;
          case "double" -> SolverOption.Type.REAL;
          default -> choices.isEmpty() ? text : SolverOption.Type.CHOICE;
        };
    return new SolverOption(
        name,
        type,
        Optional.of(standard),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        choices,
        "");
  }
}
