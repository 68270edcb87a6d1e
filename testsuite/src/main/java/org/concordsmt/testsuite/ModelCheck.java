package org.concordsmt.testsuite;

import com.google.common.base.CharMatcher;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.concordsmt.api.Command;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.ParseException;
import org.concordsmt.api.Validity;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.solving.model.DetachedModel;
import org.concordsmt.core.solving.model.Models;
import org.concordsmt.core.solving.model.PrintedModel;
import org.concordsmt.core.text.smtlib.print.Printer;
import org.concordsmt.core.text.smtlib.script.Format;
import org.concordsmt.core.text.smtlib.syntax.Lexer;
import org.concordsmt.core.text.smtlib.syntax.TextDecoder;
import org.concordsmt.core.text.smtlib.syntax.Token;
import org.concordsmt.testsuite.input.ScriptFiles;
import org.concordsmt.testsuite.input.ScriptQuery;

/**
 * Concord's judgement of a model that some solver has printed. No solver takes part in it.
 *
 * <pre>{@code
 * ModelCheck check = ModelCheck.of(ScriptSource.ofFile(script), ScriptSource.ofFile(output));
 * if (check.validity() == Validity.INVALID) System.out.println(check.reason());
 * }</pre>
 */
public final class ModelCheck {
  /** Strings and quoted symbols match too, so that nothing in them is taken for a value. */
  private static final Pattern ABSTRACT_VALUE =
      Pattern.compile("\"[^\"]*\"|\\|(@[^|]*)\\||\\|[^|]*\\||(?<=[\\s(])(@[^\\s()]*)");

  private static final String BLANKS = "(?:\\s|;[^\\n]*+)*+";
  private static final String DEFINITION = BLANKS + "\\(" + BLANKS + "(define|declare|refine)-";
  private static final Pattern BARE_DEFINITION = Pattern.compile(DEFINITION);
  private static final Pattern MODEL =
      Pattern.compile(BLANKS + "\\(" + BLANKS + "(\\)|model\\b|" + DEFINITION + ")");

  private final Validity validity;
  private final String reason;

  private ModelCheck(Validity validity, String reason) {
    this.validity = validity;
    this.reason = reason;
  }

  /**
   * Judges a model by the assertions and assumptions of one check of a script: the last before its
   * first {@code get-model}, or else its last. Without a check, the assertions at its end count.
   *
   * @param model the reply to {@code get-model}, which may follow the solver's other replies
   * @throws ParseException if either text is malformed
   * @throws InvalidArgumentException if either cannot be read, or the second holds no model
   */
  public static ModelCheck of(ScriptSource script, ScriptSource model) {
    List<Command> commands =
        Format.SMTLIB
            .read(new ByteArrayInputStream(bytes(script)), script.name())
            .commands()
            .stream()
            .takeWhile(command -> !Set.of("get-model", "exit").contains(command.name()))
            .toList();
    List<Term> formulas = ScriptQuery.last(commands).formulas();
    try {
      return judge(
          new PrintedModel(
              numbered(definitions(model)),
              formulas,
              commands.stream().filter(ModelCheck::namesASort).toList()),
          formulas);
    } catch (ParseException e) {
      throw new InvalidArgumentException(
          "cannot read the model in " + model + ": " + e.getMessage(), e);
    }
  }

  private static boolean namesASort(Command command) {
    return command instanceof Command.DefineSort
        || command instanceof Command.DeclareSort
        || command instanceof Command.DeclareDatatypes;
  }

  private static byte[] bytes(ScriptSource source) {
    try (InputStream in = source.open()) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new InvalidArgumentException("cannot read " + source + ": " + ScriptFiles.reason(e), e);
    }
  }

  /** Returns the first list of definitions in a solver's output, which may lack its parentheses. */
  private static String definitions(ScriptSource output) {
    Lexer lexer =
        new Lexer(new TextDecoder(new ByteArrayInputStream(bytes(output))), output.name());
    String verdict = "sat";
    String instead = "";
    while (lexer.peek().isSymbol() || lexer.peek() == Token.OPEN) {
      if (lexer.peek().isSymbol()) {
        verdict = lexer.text().equals("success") ? verdict : lexer.text();
        instead = verdict.equals("sat") ? "" : ", but '" + Lexer.excerpt(verdict) + "'";
        lexer.next();
        continue;
      }
      StringBuilder reply = new StringBuilder(lexer.transcribe(lexer::skipList));
      if (BARE_DEFINITION.matcher(reply).lookingAt()) {
        while (lexer.peek() == Token.OPEN) {
          reply.append('\n').append(lexer.transcribe(lexer::skipList));
        }
        return "(" + reply + ")";
      } else if (MODEL.matcher(reply).lookingAt() && !verdict.equals("unsat")) {
        return reply.toString();
      }
      instead = instead.isEmpty() ? ", but " + Lexer.excerpt(reply.toString().strip()) : instead;
    }
    throw new InvalidArgumentException(output + " holds no model" + instead);
  }

  /** Solvers name abstract values as they like, and the reader tells them apart by a number. */
  private static String numbered(String model) {
    Map<String, Integer> numbers = new HashMap<>();
    return ABSTRACT_VALUE
        .matcher(model)
        .replaceAll(
            found -> {
              String name = found.group(1) == null ? found.group(2) : found.group(1);
              return Matcher.quoteReplacement(
                  name == null
                      ? found.group()
                      : "|"
                          + CharMatcher.inRange('0', '9').trimTrailingFrom(name)
                          + numbers.computeIfAbsent(name, unused -> numbers.size())
                          + "|");
            });
  }

  private static ModelCheck judge(PrintedModel printed, List<Term> formulas) {
    List<Term> missing = new ArrayList<>();
    for (Term symbol : Walks.freeSymbols(formulas)) {
      Optional<Term> value = printed.definition(symbol);
      if (value.isEmpty()) {
        missing.add(symbol);
      } else if (!value.get().sort().equals(symbol.sort())) {
        return new ModelCheck(
            Validity.INVALID,
            symbol
                + " has the sort "
                + symbol.sort()
                + ", but its value has the sort "
                + value.get().sort());
      } else if (Walks.freeSymbols(List.of(value.get())).stream()
          .anyMatch(used -> printed.definition(used).isPresent())) {
        return new ModelCheck(Validity.INVALID, "the definition of " + symbol + " is circular");
      }
    }
    DetachedModel model = Models.read(printed, formulas);
    if (model.validate() == Validity.INVALID) {
      return new ModelCheck(
          Validity.INVALID,
          "this assertion is false: " + Printer.describe(model.brokenAssertion().orElseThrow()));
    }
    for (Term formula : missing.isEmpty() ? List.<Term>of() : formulas) {
      // A default that happens to fit is our value, and no credit to the model.
      Optional<Term> lacking =
          Walks.freeSymbols(List.of(formula)).stream()
              .filter(symbol -> printed.definition(symbol).isEmpty())
              .findFirst();
      if (lacking.isPresent() && model.find(formula).isEmpty()) {
        return new ModelCheck(
            Validity.UNCHECKED,
            "the model has no value for "
                + lacking.get()
                + ", which this assertion needs: "
                + Printer.describe(formula));
      }
    }
    if (model.validate() == Validity.VALID) {
      return new ModelCheck(Validity.VALID, "every assertion is true");
    }
    return new ModelCheck(
        Validity.UNCHECKED,
        formulas.stream()
            .filter(formula -> !model.holds(formula))
            .findFirst()
            .map(
                formula ->
                    "the evaluator cannot decide this assertion: " + Printer.describe(formula))
            .orElse("the evaluator cannot decide whether an order is of its kind"));
  }

  /**
   * Returns the judgement. A model is unchecked if it lacks a value that an assertion needs, or the
   * evaluator cannot decide one, such as a quantifier over all integers.
   */
  public Validity validity() {
    return validity;
  }

  /** Returns why, in words that name the assertion or symbol at fault. */
  public String reason() {
    return reason;
  }

  /** Returns "valid", "invalid" or "unchecked", and on a second line the reason. */
  @Override
  public String toString() {
    return validity.name().toLowerCase(Locale.ROOT) + "\n" + reason;
  }
}
