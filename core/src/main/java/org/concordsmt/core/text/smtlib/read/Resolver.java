package org.concordsmt.core.text.smtlib.read;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.concordsmt.api.Formula;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.api.SExpression;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.SortMismatchException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.text.smtlib.syntax.Lexer;
import org.concordsmt.core.text.smtlib.syntax.Names;
import org.jspecify.annotations.Nullable;

/** Decides what a name means where it is applied: a local, a declaration, or an operator. */
record Resolver(Symbols symbols, Locals locals, SortReader sorts, Hooks hooks) {
  /** Returns what a plain name means on its own. */
  Term constant(String name) {
    Term local = locals.get(name);
    return local != null ? local : apply(Identifier.of(name), List.of());
  }

  /** Applies an identifier; the list of operands is not kept. */
  Term apply(Identifier identifier, List<Term> operands) {
    Term term =
        identifier.indices().isEmpty()
            ? named(identifier, operands)
            : indexed(identifier, operands);
    Sort<?> sort = identifier.sort();
    if (sort == null) {
      return term;
    }
    return Coercions.require(sort, term, "as its qualification says, " + identifier.name());
  }

  /** Applies a term of a function sort, or selects from an array. */
  static Term call(Term function, List<Term> operands) {
    if (operands.isEmpty()) {
      return function;
    }
    if (function.op() == Op.AS_ARRAY) {
      return call(function.child(0), operands);
    }
    return Operators.apply(
        Op.APPLY, List.of(), ImmutableList.<Term>builder().add(function).addAll(operands).build());
  }

  private Term named(Identifier identifier, List<Term> operands) {
    String name = identifier.name();
    Term local = locals.get(name);
    if (local != null && (operands.isEmpty() || local.sort().kind() == SortKind.FUNCTION)) {
      return call(local, operands);
    }
    List<Object> meanings = symbols.meanings(name);
    if (meanings.isEmpty()) {
      Term builtIn = builtIn(identifier, operands);
      if (builtIn == null) {
        throw new InvalidArgumentException(
            local != null
                ? describe(name) + " is no function"
                : "unknown "
                    + (operands.isEmpty() ? "symbol " : "function ")
                    + describe(name)
                    + "; is a declaration missing?");
      }
      return builtIn;
    }
    try {
      return meanings.size() == 1
          ? use(meanings.get(0), identifier, operands)
          : overloaded(meanings, identifier, operands);
    } catch (InvalidArgumentException e) {
      // A declaration may share its name with an operator that fits.
      Term builtIn = attempt(() -> builtIn(identifier, operands));
      if (builtIn == null) {
        throw new SortMismatchException(
            "cannot apply " + describe(name) + ": " + e.getMessage(), e);
      }
      return builtIn;
    }
  }

  private static String describe(String name) {
    return Lexer.excerpt(Names.quote(name));
  }

  private static @Nullable Term attempt(Supplier<@Nullable Term> application) {
    try {
      return application.get();
    } catch (InvalidArgumentException e) {
      return null;
    }
  }

  private Term use(Object meaning, Identifier identifier, List<Term> operands) {
    if (meaning instanceof Member member) {
      return member.isConstructor()
          ? member.construct(operands, identifier.sort(), symbols)
          : member.select(only(operands));
    }
    Term term = (Term) meaning;
    if (!operands.isEmpty()
        && term.sort().kind() != SortKind.FUNCTION
        && term.op() != Op.AS_ARRAY) {
      throw new SortMismatchException("it has sort " + term.sort() + " and is no function");
    }
    return call(
        symbols.sortParameters.isPolymorphic(term.sort())
            ? symbols.sortParameters.instance(term, operands, identifier.sort())
            : term,
        operands);
  }

  /** Takes the meaning that needs no conversion, and a full application before a partial one. */
  private Term overloaded(List<Object> meanings, Identifier identifier, List<Term> operands) {
    List<Term> best = new ArrayList<>();
    int bestRank = -1;
    for (Object meaning : meanings) {
      Term term = attempt(() -> use(meaning, identifier, operands));
      if (term == null || (identifier.sort() != null && !term.sort().equals(identifier.sort()))) {
        continue;
      }
      int rank =
          (term.sort().kind() == SortKind.FUNCTION ? 0 : 2)
              + (term.operands().containsAll(operands) ? 1 : 0);
      if (rank > bestRank) {
        best.clear();
        bestRank = rank;
      }
      if (rank == bestRank) {
        best.add(term);
      }
    }
    if (best.size() != 1) {
      throw new SortMismatchException(
          best.isEmpty()
              ? "none of its declarations takes the sorts " + Lists.transform(operands, Term::sort)
              : "it is ambiguous; write (as " + identifier.name() + " ...) with its sort");
    }
    return best.get(0);
  }

  private @Nullable Term builtIn(Identifier identifier, List<Term> operands) {
    String name = identifier.name();
    Function<List<Formula>, ? extends Formula> hook = hooks.operators().get(name);
    if (hook != null) {
      return Term.of(hook.apply(List.copyOf(operands)));
    }
    Term term = operands.isEmpty() ? Constants.of(identifier, symbols.hasRealNumerals()) : null;
    term = term != null ? term : Desugaring.of(identifier, operands);
    term = term != null ? term : Operators.apply(identifier, operands);
    if (term == null && name.startsWith("is-") && !symbols.members(name.substring(3)).isEmpty()) {
      return member(name.substring(3), true, only(operands)).test(operands.get(0));
    }
    Term outsider = term == null ? symbols.lastResort(name) : null;
    return outsider == null ? term : call(outsider, operands);
  }

  private Term indexed(Identifier identifier, List<Term> operands) {
    Term term =
        switch (identifier.name()) {
          case "is" -> member(functionName(identifier), true, only(operands)).test(operands.get(0));
          case "update", "update-field" ->
              operands.size() == 2
                  ? member(functionName(identifier), false, operands.get(0))
                      .update(operands.get(0), operands.get(1))
                  : null;
          case "as-array" ->
              operands.isEmpty() ? Coercions.toArray(constant(functionName(identifier))) : null;
          case "transitive-closure" ->
              throw new UnsupportedFeatureException(
                  "transitive-closure is not supported; rel.tclosure closes a finite relation");
          case "nullable.lift" -> lifted(functionName(identifier), operands);
          case "map" ->
              operands.isEmpty()
                  ? null
                  : ArraySugar.map(
                      operands,
                      elements -> apply(Identifier.of(functionName(identifier)), elements));
          case "fmf.card" ->
              identifier.indices().size() == 2
                  ? Terms.apply(
                      Op.SORT_CARDINALITY,
                      List.of(ExpressionReader.index(identifier.indices().get(1))),
                      sorts.resolve(identifier.indices().get(0), Map.of()),
                      operands)
                  : null;
          default -> builtIn(identifier, operands);
        };
    if (term == null) {
      throw new InvalidArgumentException(
          "unknown operator (_ %s ...) with %s index(es) and %s operand(s)"
              .formatted(
                  describe(identifier.name()), identifier.indices().size(), operands.size()));
    }
    return term;
  }

  /** Lifts a function or an operator to nullable operands. */
  private Term lifted(String name, List<Term> operands) {
    List<Term> variables =
        Desugaring.freshVariables(
            Lists.transform(operands, operand -> operand.sort().elementSort()),
            Stream.ofNullable(locals.get(name)).toList());
    Term body = apply(Identifier.of(name), variables);
    Term function =
        body.op() == Op.APPLY ? body.child(0) : Binders.bind(Op.LAMBDA, variables, body, List.of());
    return Terms.apply(
        Op.NULLABLE_LIFT, ImmutableList.<Term>builder().add(function).addAll(operands).build());
  }

  /** Returns the function that an index names, alone or with its signature. */
  private static String functionName(Identifier identifier) {
    SExpression index = identifier.index();
    return ExpressionReader.symbol(
        index instanceof SExpression.Group
            ? ExpressionReader.items(index, 1, "a name").get(0)
            : index,
        "a name");
  }

  /** Returns the constructor or selector of this name in the datatype of a term. */
  Member member(String name, boolean constructor, Term operand) {
    return findMember(name, constructor, operand.sort())
        .orElseThrow(
            () ->
                new SortMismatchException(
                    "%s is no %s of the sort %s"
                        .formatted(
                            describe(name),
                            constructor ? "constructor" : "selector",
                            operand.sort())));
  }

  Optional<Member> findMember(String name, boolean constructor, Sort<?> sort) {
    List<Member> members = symbols.members(name);
    if (sort.kind() == SortKind.TUPLE) {
      members =
          name.equals("tuple") || name.equals("tuple.unit")
              ? List.of(new Member(sort, 0, -1))
              : List.of();
    } else if (sort.kind() == SortKind.NULLABLE) {
      members =
          switch (name) {
            case "nullable.null" -> List.of(new Member(sort, 0, -1));
            case "nullable.some" -> List.of(new Member(sort, 1, -1));
            case "nullable.val" -> List.of(new Member(sort, 1, 0));
            default -> List.of();
          };
    }
    return members.stream()
        .filter(member -> member.isConstructor() == constructor && member.belongsTo(sort))
        .findFirst();
  }

  private static Term only(List<Term> operands) {
    if (operands.size() != 1) {
      throw new InvalidArgumentException(
          "a selector or tester takes 1 operand, but got " + operands.size());
    }
    return operands.get(0);
  }
}
