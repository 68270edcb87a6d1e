package org.concordsmt.core.text.smtlib.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.text.smtlib.syntax.Lexer;
import org.concordsmt.core.text.smtlib.syntax.Token;

/** The cases of one {@code match}, which becomes a chain of testers. */
final class MatchCases {
  private final Term subject;
  private final List<Term> conditions = new ArrayList<>();
  private final List<Term> results = new ArrayList<>();
  private final BitSet covered = new BitSet();

  /** Whether the case being read can be reached. */
  private boolean reachable;

  MatchCases(Term subject) {
    this.subject = subject;
  }

  /** Reads a pattern, and binds its names. */
  void readPattern(Lexer lexer, Resolver resolver, Locals locals) {
    reachable = !isExhaustive();
    boolean compound = lexer.take(Token.OPEN);
    String name = lexer.symbol("a pattern");
    Optional<Member> constant =
        resolver.findMember(name, true, subject.sort()).filter(member -> fieldCount(member) == 0);
    if (!compound && constant.isEmpty()) {
      locals.let(name, subject);
      covered.set(0, subject.sort().constructors().size());
      conditions.add(Terms.TRUE);
      return;
    }
    Member constructor = resolver.member(name, true, subject);
    for (int field = 0; field < fieldCount(constructor); field++) {
      locals.let(
          lexer.symbol("a name for field " + (field + 1) + " of " + name),
          new Member(subject.sort(), constructor.constructor(), field).select(subject));
    }
    if (compound) {
      lexer.close("the pattern");
    }
    covered.set(constructor.constructor());
    conditions.add(constructor.test(subject));
  }

  private int fieldCount(Member constructor) {
    return subject.sort().constructors().get(constructor.constructor()).fields().size();
  }

  private boolean isExhaustive() {
    return covered.cardinality() == subject.sort().constructors().size();
  }

  /** Takes the term of the pattern that was read last. */
  void addResult(Term result) {
    if (reachable) {
      results.add(result);
    }
  }

  Term finish() {
    if (!isExhaustive()) {
      throw new InvalidArgumentException(
          "the match has no case for "
              + subject.sort().constructors().get(covered.nextClearBit(0)).name());
    }
    Term chain = results.get(results.size() - 1);
    for (int i = results.size() - 2; i >= 0; i--) {
      chain = Operators.apply(Op.ITE, conditions.get(i), results.get(i), chain);
    }
    return chain;
  }
}
