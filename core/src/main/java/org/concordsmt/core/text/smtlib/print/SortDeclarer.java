package org.concordsmt.core.text.smtlib.print;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.concordsmt.api.Command;
import org.concordsmt.api.Datatype;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.formula.logic.Sorts;
import org.concordsmt.core.text.smtlib.syntax.Trail;

/** Declares the sorts that a script uses. */
final class SortDeclarer {
  private final Declarations declarations;
  private final Trail trail;
  private final Consumer<String> output;
  private final Map<Sort<?>, Boolean> ready = new HashMap<>();

  SortDeclarer(Declarations declarations, Trail trail, Consumer<String> output) {
    this.declarations = declarations;
    this.trail = trail;
    this.output = output;
  }

  /** Declares what a sort is built from. Datatypes may depend on each other in long chains. */
  void require(Sort<?> root) {
    if (ready.containsKey(root)) {
      return;
    }
    Deque<Sort<?>> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Sort<?> sort = pending.peek();
      boolean newGroup =
          sort.kind() == SortKind.DATATYPE
              && !declarations.knowsSort(sort.name(), sort.definitions());
      List<Sort<?>> missing =
          Stream.concat(
                  sort.arguments().stream(),
                  newGroup ? Sorts.ofFields(sort.definitions()) : Stream.empty())
              .filter(part -> !ready.containsKey(part))
              .distinct()
              .toList();
      if (!missing.isEmpty()) {
        Lists.reverse(missing).forEach(pending::push);
        continue;
      }
      if (newGroup) {
        declareDatatypes(sort.definitions());
      } else if (sort.kind() == SortKind.UNINTERPRETED) {
        declareSort(sort.name(), sort.arguments().size());
      }
      trail.put(ready, pending.pop(), true);
    }
  }

  void declareSort(String name, int arity) {
    if (!declarations.knowsSort(name, arity)) {
      output.accept("(declare-sort " + declarations.declareSort(name, arity) + " " + arity + ")");
    }
  }

  void defineSort(Command.DefineSort definition) {
    require(definition.sort());
    if (!declarations.knowsSort(definition.sortName(), definition)) {
      String body =
          parameters(definition.parameters()) + " " + declarations.sort(definition.sort());
      String name = declarations.declareSort(definition.sortName(), definition);
      output.accept(Expressions.list("define-sort", name, body));
    }
  }

  void declareDatatypes(List<Datatype> group) {
    if (group.stream().anyMatch(datatype -> declarations.knowsSort(datatype.name(), group))) {
      return;
    }
    Sorts.ofFields(group).forEach(this::require);
    if (group.stream().map(Datatype::coinductive).distinct().count() > 1) {
      throw new UnsupportedFeatureException(
          "SMT-LIB cannot declare datatypes and codatatypes together, as "
              + group.get(0).name()
              + " needs");
    }
    List<String> heads = new ArrayList<>();
    for (Datatype datatype : group) {
      String name = declarations.declareSort(datatype.name(), group);
      heads.add(Expressions.list(name, Integer.toString(datatype.parameters().size())));
    }
    List<String> bodies = group.stream().map(this::body).toList();
    String command = new Command.DeclareDatatypes(group).name();
    output.accept(Expressions.list(command, Expressions.list(heads), Expressions.list(bodies)));
  }

  private String body(Datatype datatype) {
    List<String> constructors = new ArrayList<>();
    for (Datatype.Constructor constructor : datatype.constructors()) {
      int index = constructors.size();
      List<String> items = new ArrayList<>();
      items.add(declarations.declareMember(datatype.name(), index, -1, constructor.name()));
      for (int i = 0; i < constructor.fields().size(); i++) {
        Datatype.Field field = constructor.fields().get(i);
        String selector = declarations.declareMember(datatype.name(), index, i, field.name());
        items.add(Expressions.list(selector, declarations.sort(field.sort())));
      }
      constructors.add(Expressions.list(items));
    }
    String list = Expressions.list(constructors);
    return datatype.parameters().isEmpty()
        ? list
        : Expressions.list("par", parameters(datatype.parameters()), list);
  }

  private String parameters(List<String> names) {
    return Expressions.list(names.stream().map(declarations::parameter).toList());
  }
}
