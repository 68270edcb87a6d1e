package org.concordsmt.core.smtlib.read;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.concordsmt.api.Annotation;
import org.concordsmt.api.Op;
import org.concordsmt.api.SExpression;
import org.concordsmt.core.smtlib.syntax.Lexer;
import org.concordsmt.core.smtlib.syntax.Token;
import org.concordsmt.core.term.Term;
import org.jspecify.annotations.Nullable;

/** Reads the attributes after {@code !}, and collects them for the command. */
final class Attributes {
  private static final ImmutableSet<String> OF_QUANTIFIER =
      ImmutableSet.of(":qid", ":weight", ":skolemid");

  /** Hints whose values are terms, but which no formula can hold. */
  private static final ImmutableSet<String> DROPPED =
      ImmutableSet.of(":no-pattern", ":inst-add-to-pool", ":skolem-add-to-pool");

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
   * Reads the value of an attribute that is no pattern; those of a quantifier go to {@code later}.
   */
  void read(Term term, String keyword, @Nullable List<Annotation> later) {
    if (keyword.equals(Annotation.NAMED)) {
      String name = lexer.symbol("a name after :named");
      if (locals.isClosed(term)) {
        symbols.bind(name, term);
        collected.add(Annotation.named(term, lexer.original(name)));
      }
      return;
    }
    boolean bare = lexer.peek() == Token.KEYWORD || lexer.peek() == Token.CLOSE;
    if (DROPPED.contains(keyword) && !bare) {
      ExpressionReader.skip(lexer);
      return;
    }
    Optional<SExpression> value =
        bare ? Optional.empty() : Optional.of(ExpressionReader.read(lexer));
    if (!OF_QUANTIFIER.contains(keyword)) {
      collected.add(new Annotation(term, keyword, value.map(this::resolved)));
    } else if (later != null) {
      later.add(new Annotation(term, keyword, value));
    }
  }

  private SExpression resolved(SExpression value) {
    List<Object> meanings =
        value instanceof SExpression.Symbol symbol ? symbols.meanings(symbol.name()) : List.of();
    return meanings.size() == 1 && meanings.get(0) instanceof Term term && term.op() == Op.VARIABLE
        ? new SExpression.OfFormula(term)
        : value;
  }

  /** Records the hints of a finished quantifier, and the attributes that stood on its body. */
  void finish(Term quantifier, List<Annotation> ofBody) {
    for (Term hint : quantifier.operands().subList(quantifier.index(0) + 1, quantifier.arity())) {
      SExpression terms =
          new SExpression.Group(Lists.transform(hint.operands(), SExpression.OfFormula::new));
      collected.add(new Annotation(quantifier, hint.op().smtName(), Optional.of(terms)));
    }
    ofBody.forEach(
        annotation ->
            collected.add(new Annotation(quantifier, annotation.keyword(), annotation.value())));
  }
}
