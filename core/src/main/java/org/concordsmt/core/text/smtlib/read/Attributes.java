package org.concordsmt.core.text.smtlib.read;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.concordsmt.api.Annotation;
import org.concordsmt.api.Op;
import org.concordsmt.api.SExpression;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.text.smtlib.syntax.Lexer;
import org.concordsmt.core.text.smtlib.syntax.Token;

/** Reads the attributes after {@code !}, and collects them for the command. */
final class Attributes {
  private static final ImmutableMap<String, Op> OF_QUANTIFIER =
      Maps.uniqueIndex(List.of(Op.QID, Op.WEIGHT, Op.SKOLEM_ID), Op::smtName);

  /** Hints whose values are terms, but which no formula can hold. */
  private static final ImmutableSet<String> DROPPED =
      ImmutableSet.of(":inst-add-to-pool", ":skolem-add-to-pool");

  private final Lexer lexer;
  private final Symbols symbols;
  private final Locals locals;
  private final List<Annotation> collected = new ArrayList<>();

  Attributes(Lexer lexer, Symbols symbols, Locals locals) {
    this.lexer = lexer;
    this.symbols = symbols;
    this.locals = locals;
  }

  /** Returns and forgets the annotations so far. */
  List<Annotation> take() {
    List<Annotation> taken = List.copyOf(collected);
    collected.clear();
    return taken;
  }

  /**
   * Reads the value of an attribute that holds no term. One that belongs to a quantifier is
   * returned.
   */
  Optional<Annotation> read(Term term, String keyword) {
    if (keyword.equals(Annotation.NAMED)) {
      String name = lexer.symbol("a name after :named");
      if (locals.isClosed(term)) {
        symbols.bind(name, term);
        collected.add(Annotation.named(term, lexer.original(name)));
      }
      return Optional.empty();
    }
    boolean bare = lexer.peek() == Token.KEYWORD || lexer.peek() == Token.CLOSE;
    if (DROPPED.contains(keyword) && !bare) {
      ExpressionReader.skip(lexer);
      return Optional.empty();
    }
    Optional<SExpression> value =
        bare ? Optional.empty() : Optional.of(ExpressionReader.read(lexer));
    if (OF_QUANTIFIER.containsKey(keyword)) {
      return Optional.of(new Annotation(term, keyword, value));
    }
    collected.add(new Annotation(term, keyword, value.map(this::resolved)));
    return Optional.empty();
  }

  private SExpression resolved(SExpression value) {
    List<Object> meanings =
        value instanceof SExpression.Symbol symbol ? symbols.meanings(symbol.name()) : List.of();
    return meanings.size() == 1 && meanings.get(0) instanceof Term term && term.op() == Op.VARIABLE
        ? new SExpression.OfFormula(term)
        : value;
  }

  /** Returns the hint that an attribute of a quantifier stands for, unless its value is unfit. */
  static Optional<Term> hint(Annotation attribute) {
    Op op = Objects.requireNonNull(OF_QUANTIFIER.get(attribute.keyword()));
    SExpression value = attribute.value().orElse(null);
    String text =
        value instanceof SExpression.Symbol symbol
            ? symbol.name()
            : value instanceof SExpression.Constant constant
                ? constant.text()
                : value instanceof SExpression.Text string ? string.text() : null;
    Optional<List<Integer>> indices =
        op == Op.WEIGHT
            ? Optional.ofNullable(text).map(Ints::tryParse).filter(n -> n >= 0).map(List::of)
            : Optional.ofNullable(text).map(name -> name.codePoints().boxed().toList());
    return indices.map(given -> Terms.apply(op, given, null, List.of()));
  }

  /** Records the hints of a finished quantifier, and the attributes that stood on its body. */
  void finish(Term quantifier, List<Annotation> ofBody) {
    for (Term hint : quantifier.operands().subList(quantifier.index(0) + 1, quantifier.arity())) {
      if (hint.arity() > 0) {
        List<SExpression> terms = Lists.transform(hint.operands(), SExpression.OfFormula::new);
        SExpression value =
            hint.op() == Op.NO_PATTERN ? terms.get(0) : new SExpression.Group(terms);
        collected.add(new Annotation(quantifier, hint.op().smtName(), Optional.of(value)));
      }
    }
    ofBody.forEach(
        annotation ->
            collected.add(new Annotation(quantifier, annotation.keyword(), annotation.value())));
  }
}
