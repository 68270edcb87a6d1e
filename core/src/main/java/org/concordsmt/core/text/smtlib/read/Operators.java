package org.concordsmt.core.text.smtlib.read;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.concordsmt.api.Associativity;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.jspecify.annotations.Nullable;

/** Applies the rows of the operator table by their names, old spellings included. */
final class Operators {
  /** Rows that have syntax of their own. */
  private static final ImmutableSet<Op> UNNAMED =
      Sets.immutableEnumSet(
          Op.LITERAL,
          Op.VARIABLE,
          Op.BOUND_VARIABLE,
          Op.DEFINED_FUNCTION,
          Op.CONSTRUCTOR,
          Op.SELECTOR,
          Op.TESTER,
          Op.UPDATER,
          Op.SORT_CARDINALITY);

  /** Pairs of another spelling and the name in the table. */
  private static final String ALIASES =
      """
      implies =>, iff =, equals =, equiv =, if ite, ~ -, ** ^, pi real.pi, asin arcsin, acos arccos,
      atan arctan, int2bv int_to_bv, nat2bv int_to_bv, bv2nat ubv_to_int, bv2int ubv_to_int,
      ubv2int ubv_to_int, sbv2int sbv_to_int, ext_rotate_left bvrol, ext_rotate_right bvror,
      bvudiv_i bvudiv, bvurem_i bvurem, bvsdiv_i bvsdiv, bvsrem_i bvsrem, bvsmod_i bvsmod,
      to_ieee_bv fp.to_ieee_bv, to_fp_bv to_fp, to_fp_fp to_fp, to_fp_real to_fp,
      to_fp_signed to_fp, str.to.int str.to_int, str.to-int str.to_int, int.to.str str.from_int,
      str.from-int str.from_int, str.in.re str.in_re, str.in-re str.in_re, seq.in.re str.in_re,
      str.to.re str.to_re, str.to-re str.to_re, seq.to.re str.to_re, str.code str.to_code,
      str.replaceall str.replace_all, str.tolower str.to_lower, str.toupper str.to_upper,
      seq.replace_re str.replace_re, seq.replace_re_all str.replace_re_all, re.nostr re.none,
      re.empty re.none, re.full re.all, re.complement re.comp, re.difference re.diff,
      re.intersect re.inter, seq.fold_left seq.foldl, emptyset set.empty, univset set.universe,
      singleton set.singleton, union set.union, intersection set.inter, set.intersection set.inter,
      setminus set.minus, subset set.subset, member set.member, card set.card, choose set.choose,
      join rel.join, product rel.product, transpose rel.transpose, tclosure rel.tclosure,
      bag.duplicate_removal bag.setof, tuple_project tuple.project""";

  /** Solvers take strings for sequences, and the other way round. */
  private static final String TWINS =
      """
      str.++ seq.++, str.len seq.len, str.at seq.at, str.substr seq.extract, str.rev seq.rev,
      str.update seq.update, str.prefixof seq.prefixof, str.suffixof seq.suffixof,
      str.contains seq.contains, str.indexof seq.indexof, str.replace seq.replace,
      str.replace_all seq.replace_all""";

  private static final ImmutableListMultimap<String, Op> BY_NAME = byName();

  private Operators() {}

  private static ImmutableListMultimap<String, Op> byName() {
    ImmutableListMultimap<String, Op> rows =
        Arrays.stream(Op.values())
            .filter(op -> !UNNAMED.contains(op) && !op.isBinder() && !op.isHint())
            .collect(ImmutableListMultimap.toImmutableListMultimap(Op::smtName, op -> op));
    ImmutableListMultimap.Builder<String, Op> all =
        ImmutableListMultimap.<String, Op>builder().putAll(rows);
    pairs(ALIASES).forEach((alias, name) -> all.putAll(alias, rows.get(name)));
    pairs(TWINS)
        .forEach(
            (string, sequence) ->
                all.putAll(string, rows.get(sequence)).putAll(sequence, rows.get(string)));
    return all.build();
  }

  private static Map<String, String> pairs(String text) {
    return Splitter.on(',').trimResults().withKeyValueSeparator(' ').split(text);
  }

  /** Returns the application of the operator with this name, or null if there is none. */
  static @Nullable Term apply(Identifier identifier, List<Term> operands) {
    List<Op> candidates = BY_NAME.get(identifier.name());
    if (candidates.isEmpty()) {
      return null;
    }
    Op op = candidates.size() == 1 ? candidates.get(0) : choose(candidates, operands);
    if (!op.takesSort()) {
      return apply(op, identifier.numbers(), operands);
    }
    Sort<?> sort = identifier.sort();
    if (sort == null) {
      throw new InvalidArgumentException(
          identifier.name() + " needs a sort: write (as " + identifier.name() + " ...)");
    }
    return op == Op.CONST_ARRAY
            && sort.kind() == SortKind.ARRAY
            && operands.size() == 1
            && identifier.indices().isEmpty()
        ? ArraySugar.constant(sort, operands.get(0))
        : Terms.apply(op, identifier.numbers(), sort, operands);
  }

  /** Applies an operator, with the conversions that scripts leave implicit. */
  static Term apply(Op op, List<Integer> indices, List<Term> operands) {
    List<Term> converted = Coercions.operandsOf(op, operands);
    Term term =
        indices.isEmpty() && converted.size() == 2
            ? Terms.apply(op, converted.get(0), converted.get(1))
            : Terms.apply(op, indices, null, converted);
    if (op == Op.REAL_DIV && term.value().orElse(null) instanceof Rational quotient) {
      Constants.checkSize(quotient);
    }
    return term;
  }

  static Term apply(Op op, Term... operands) {
    return apply(op, List.of(), List.of(operands));
  }

  /** Returns the overload that fits, or else the one whose complaint says most. */
  private static Op choose(List<Op> candidates, List<Term> operands) {
    Op fallback = null;
    for (Op op : candidates) {
      boolean few = operands.size() == 1 && op.associativity() == Associativity.ASSOCIATIVE;
      if (few || (operands.size() >= op.minArity() && operands.size() <= op.maxArity())) {
        if (op.acceptsLeading(Lists.transform(Coercions.operandsOf(op, operands), Term::sort))) {
          return op;
        }
        fallback = fallback == null ? op : fallback;
      }
    }
    return fallback == null ? candidates.get(0) : fallback;
  }
}
