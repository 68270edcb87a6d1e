package org.concordsmt.javasmt.bridge;

import com.google.common.base.Preconditions;
import java.io.StringReader;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.concordsmt.api.Command;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.ParseException;
import org.concordsmt.api.Script;
import org.concordsmt.api.ScriptParser;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.text.smtlib.syntax.Lexer;
import org.concordsmt.core.text.smtlib.syntax.Token;

/** Reads SMT-LIB by the rules of JavaSMT, in which a context remembers every declaration. */
final class ParsedText {
  private ParsedText() {}

  static Script read(String text, Symbols symbols) {
    ScriptParser parser =
        FormulaManager.create().getScriptManager().parser().withSymbols(symbols.all());
    Script script;
    try {
      script = parser.parse(text);
    } catch (ParseException failure) {
      String plainer = withoutRepeatedDeclarations(text).orElseThrow(() -> failure);
      script = parser.parse(plainer);
    }
    Map<String, Term> declared = new LinkedHashMap<>();
    for (Command command : script.commands()) {
      if (command instanceof Command.Declare declaration) {
        Term symbol = Term.of(declaration.symbol());
        Term earlier = declared.putIfAbsent(symbol.symbolName(), symbol);
        Preconditions.checkArgument(
            earlier == null
                || earlier == symbol
                || (symbol.sort().kind() == SortKind.FUNCTION && symbols.overloadsInText()),
            "the text declares %s with two sorts",
            symbol);
      }
    }
    declared.values().forEach(symbols::adopt);
    return script;
  }

  /** Drops each declaration that has stood before, or returns empty if there is none. */
  private static Optional<String> withoutRepeatedDeclarations(String text) {
    Lexer lexer = new Lexer(new StringReader(text), "");
    Set<String> declarations = new HashSet<>();
    StringBuilder kept = new StringBuilder();
    boolean dropped = false;
    while (lexer.peek() == Token.OPEN) {
      String command = lexer.transcribe(lexer::skipList);
      boolean repeated =
          command.matches("(?s)\\s*\\(\\s*declare-.*") && !declarations.add(command.strip());
      dropped |= repeated;
      kept.append(repeated ? "" : command).append('\n');
    }
    return dropped && lexer.peek() == Token.END ? Optional.of(kept.toString()) : Optional.empty();
  }
}
