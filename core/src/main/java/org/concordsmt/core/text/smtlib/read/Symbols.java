package org.concordsmt.core.text.smtlib.read;

import com.google.common.collect.ImmutableList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.concordsmt.api.Command;
import org.concordsmt.api.Datatype;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.api.Op;
import org.concordsmt.api.SExpression;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.formula.logic.Sorts;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.text.smtlib.print.PrintedNames;
import org.concordsmt.core.text.smtlib.syntax.Names;
import org.concordsmt.core.text.smtlib.syntax.Trail;
import org.jspecify.annotations.Nullable;

/** What the names of a script stand for, scope by scope. A name may be overloaded. */
final class Symbols {
  /** A sort that has a name; each placeholder in {@code parameters} is replaced in {@code body}. */
  record SortDefinition(List<Sort<?>> parameters, Sort<?> body, int epoch) {}

  /** A name's meanings, newest first: each a term or a {@link Member}. */
  private record Meanings(ImmutableList<Object> all, int epoch) {}

  private static final int OVERLOAD_LIMIT = 1000;

  final Trail trail = new Trail();
  final SortParameters sortParameters = new SortParameters(trail, this::distinctName);
  private final Map<String, Meanings> functions = new HashMap<>();
  private final Map<String, SortDefinition> sorts = new HashMap<>();
  private final Map<Sort<?>, Boolean> instances = new LinkedHashMap<>();
  private final Map<String, Boolean> symbolNames = new HashMap<>();
  private final PrintedNames printed;
  private final Function<String, @Nullable Term> fallback;
  private boolean realNumerals;
  boolean lastingScopes;

  /** What an earlier epoch declared can still be used, and may be declared anew. */
  private int epoch;

  /** Whether a declaration takes the place of one that it clashes with. */
  private boolean replacing;

  Symbols() {
    this(PrintedNames.UNCHANGED, name -> null);
  }

  /**
   * Creates tables that {@link #learn} things under the names that a script gave them. The fallback
   * is asked for a name that means nothing else.
   */
  Symbols(PrintedNames printed, Function<String, @Nullable Term> fallback) {
    this.printed = printed;
    this.fallback = fallback;
  }

  @Nullable Term lastResort(String name) {
    return fallback.apply(name);
  }

  /** Tells whether the logic has reals and no integers, which makes numerals real. */
  boolean hasRealNumerals() {
    return realNumerals;
  }

  /** Does what a command means for scopes and for numerals. */
  void follow(Command command) {
    if (command instanceof Command.SetLogic logic) {
      realNumerals = logic.logic().matches("(?!.*(IA|IRA|IDL|ALL|S)).*(RA|RDL).*");
    }
    if (command instanceof Command.Reset reset && !reset.everything()) {
      // The standard drops the declarations here, but scripts rely on solvers that keep them.
      if (!lastingScopes) {
        trail.popAll();
      }
      epoch += trail.isGlobal() ? 0 : 1;
    } else {
      realNumerals &= !(command instanceof Command.Reset);
      boolean wasGlobal = trail.isGlobal();
      trail.follow(command);
      if (command instanceof Command.Reset && wasGlobal && lastingScopes) {
        trail.follow(new Command.SetOption(":global-declarations", new SExpression.Symbol("true")));
      }
    }
  }

  List<Object> meanings(String name) {
    Meanings known = functions.get(name);
    return known == null ? List.of() : known.all();
  }

  List<Member> members(String name) {
    return meanings(name).stream()
        .filter(Member.class::isInstance)
        .map(Member.class::cast)
        .toList();
  }

  /** Returns the name for a new symbol: {@code wanted}, unless another symbol in scope has it. */
  String distinctName(String wanted) {
    String name = wanted;
    for (int suffix = 2; symbolNames.containsKey(epoch + " " + name); suffix++) {
      name = wanted + "!" + suffix;
    }
    trail.put(symbolNames, epoch + " " + name, true);
    return name;
  }

  /** Binds a name to a term or a member, beside its meanings of other sorts. */
  void bind(String name, Object meaning) {
    Meanings known = functions.get(name);
    List<Object> others = known == null || known.epoch() != epoch ? List.of() : known.all();
    if (replacing) {
      others =
          others.stream()
              .filter(
                  other ->
                      other instanceof Member member
                          && !(meaning instanceof Member added
                              && added.generic().name().equals(member.generic().name())))
              .toList();
    }
    if (meaning instanceof Term term
        && others.stream()
            .anyMatch(
                other -> other instanceof Term earlier && earlier.sort().equals(term.sort()))) {
      throw new InvalidArgumentException(
          Names.asWritten(name) + " is already declared with sort " + term.sort());
    }
    if (others.size() == OVERLOAD_LIMIT) {
      throw new LimitExceededException(
          Names.asWritten(name)
              + " is overloaded above the limit of "
              + OVERLOAD_LIMIT
              + " meanings");
    }
    trail.put(
        functions,
        name,
        new Meanings(ImmutableList.builder().add(meaning).addAll(others).build(), epoch));
  }

  @Nullable SortDefinition sort(String name) {
    return sorts.get(name);
  }

  void bindSort(String name, List<Sort<?>> parameters, Sort<?> body) {
    SortDefinition known = sorts.get(name);
    if (known != null && known.epoch() == epoch && !replacing) {
      throw new InvalidArgumentException("the sort " + name + " is already declared");
    }
    trail.put(sorts, name, new SortDefinition(parameters, body, epoch));
  }

  void declareSort(String written, String name, int arity) {
    if (arity > ExpressionReader.NESTING_LIMIT) {
      throw new LimitExceededException(
          "the arity "
              + arity
              + " of a sort is above the limit of "
              + ExpressionReader.NESTING_LIMIT);
    }
    List<Sort<?>> parameters =
        placeholders(IntStream.range(0, arity).mapToObj(Integer::toString).toList());
    bindSort(written, parameters, Sort.uninterpreted(name, parameters.toArray(new Sort<?>[0])));
  }

  static List<Sort<?>> placeholders(List<String> names) {
    return names.stream().<Sort<?>>map(Sort::placeholder).toList();
  }

  /** Binds the sorts, constructors and selectors of a group; {@code written} gives their names. */
  void declareDatatypes(List<Datatype> group, Iterator<String> written) {
    for (Datatype datatype : group) {
      List<Sort<?>> parameters = placeholders(datatype.parameters());
      Sort<?> generic = Sort.datatype(group, datatype.name(), parameters);
      bindSort(written.next(), parameters, generic);
      for (int i = 0; i < datatype.constructors().size(); i++) {
        for (int field = -1; field < datatype.constructors().get(i).fields().size(); field++) {
          bind(written.next(), new Member(generic, i, field));
        }
      }
    }
  }

  /** Binds a group that was not read from the text. */
  void declareDatatypes(List<Datatype> group) {
    List<String> names = new ArrayList<>();
    for (Datatype datatype : group) {
      names.add(printed.ofSort(datatype.name()));
      for (int i = 0; i < datatype.constructors().size(); i++) {
        for (int field = -1; field < datatype.constructors().get(i).fields().size(); field++) {
          names.add(printed.ofMember(datatype, i, field));
        }
      }
    }
    declareDatatypes(group, names.iterator());
  }

  /** Returns the instances of declared sorts and parametric datatypes that were mentioned. */
  Set<Sort<?>> instances() {
    return instances.keySet();
  }

  void mention(Sort<?> instance) {
    if (!instance.hasPlaceholder() && !instances.containsKey(instance)) {
      trail.put(instances, instance, true);
    }
  }

  /** Makes known the symbols and sorts in some terms, and further names. They may be redeclared. */
  void learn(Collection<Term> terms, List<Command> commands) {
    Set<Sort<?>> seen = new HashSet<>();
    Map<String, Term> names = new LinkedHashMap<>();
    Walks.forEach(
        terms,
        term -> {
          learn(term.sortArgument().orElse(term.sort()), seen);
          if (term.op() != Op.BOUND_VARIABLE && term.name().isPresent()) {
            names.putIfAbsent(printed.ofSymbol(term), term);
          }
        });
    names.forEach(this::bind);
    replacing = true;
    for (Command command : commands) {
      if (command instanceof Command.DeclareSort declaration) {
        declareSort(declaration.sortName(), declaration.sortName(), declaration.arity());
      } else if (command instanceof Command.DefineSort definition) {
        bindSort(definition.sortName(), placeholders(definition.parameters()), definition.sort());
      } else if (command instanceof Command.DeclareDatatypes declaration) {
        declareDatatypes(declaration.group());
      }
      DeclaredNames.of(command).forEach((name, formula) -> bind(name, Term.of(formula)));
    }
    replacing = false;
    epoch++;
  }

  private void learn(Sort<?> root, Set<Sort<?>> seen) {
    Deque<Sort<?>> pending = new ArrayDeque<>();
    for (Sort<?> sort = root; sort != null; sort = pending.poll()) {
      if (!seen.add(sort)) {
        continue;
      }
      pending.addAll(sort.arguments());
      boolean unknown = !sorts.containsKey(printed.ofSort(sort.name()));
      if (sort.kind() == SortKind.UNINTERPRETED && unknown) {
        declareSort(printed.ofSort(sort.name()), sort.name(), sort.arguments().size());
      } else if (sort.kind() == SortKind.DATATYPE && unknown) {
        declareDatatypes(sort.definitions());
        Sorts.ofFields(sort.definitions()).forEach(pending::add);
      }
      if (sort.kind() == SortKind.UNINTERPRETED || sort.kind() == SortKind.DATATYPE) {
        mention(sort);
      }
    }
  }
}
