package org.concordsmt.core.solving.model;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.concordsmt.api.Command;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.text.smtlib.print.PrintedNames;
import org.concordsmt.core.text.smtlib.read.ReplyReader;
import org.concordsmt.spi.ModelSource;

/** A model as some solver printed it, with what it defines for division by zero and the like. */
public final class PrintedModel implements ModelSource {
  /** A solver may also define an operator under another name, which stands for its open part. */
  private static final ImmutableMap<Op, String> OPEN_PARTS =
      ImmutableMap.of(Op.INT_DIV, "div0", Op.MOD, "mod0", Op.REAL_DIV, "/0");

  private final ReplyReader reader;
  private final Map<Term, Term> values;

  /**
   * Reads the reply to {@code get-model}.
   *
   * @param formulas those that the model is of
   * @param script the commands that declared their sorts and symbols
   * @throws org.concordsmt.api.ParseException if the text is no model
   */
  public PrintedModel(String reply, List<Term> formulas, List<Command> script) {
    this.reader = new ReplyReader(formulas, PrintedNames.UNCHANGED, script);
    this.values = reader.model(reply);
  }

  /** Returns the text's value of a symbol, of whatever sort it has there. */
  public Optional<Term> definition(Term symbol) {
    return Optional.ofNullable(values.get(symbol));
  }

  @Override
  public List<Optional<Formula>> values(List<Formula> formulas) {
    return Term.listOf(formulas).stream()
        .map(term -> term.op() == Op.VARIABLE ? definition(term) : refinement(term))
        .map(value -> value.map(Formula.class::cast))
        .toList();
  }

  /** Takes an application whose operands are values. */
  private Optional<Term> refinement(Term application) {
    List<Sort<?>> operands = Lists.transform(application.operands(), Term::sort);
    return names(application)
        .flatMap(name -> reader.refinements(name).stream())
        .filter(
            function ->
                !operands.isEmpty()
                    && function.sort().equals(Sort.function(operands, application.sort())))
        .findFirst()
        .map(
            function ->
                ReplyReader.closed(Substitution.reduce(function, application.operands()), values));
  }

  private static Stream<String> names(Term application) {
    Op op = application.op();
    if (op == Op.SELECTOR) {
      return Stream.of(
          application
              .child(0)
              .sort()
              .constructors()
              .get(application.index(0))
              .fields()
              .get(application.index(1))
              .name());
    }
    return Stream.concat(Stream.of(op.smtName()), Stream.ofNullable(OPEN_PARTS.get(op)));
  }

  @Override
  public Optional<List<Formula>> universe(Sort<?> sort) {
    return Optional.of(List.<Formula>copyOf(reader.elements(sort))).filter(all -> !all.isEmpty());
  }
}
