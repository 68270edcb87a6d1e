package org.concordsmt.core.text.smtlib.read;

import java.util.LinkedHashMap;
import java.util.Map;
import org.concordsmt.api.Annotation;
import org.concordsmt.api.Command;
import org.concordsmt.api.Formula;
import org.concordsmt.core.text.smtlib.print.PlainCommands;

/** Finds the names that a command gives to formulas. */
public final class DeclaredNames {
  private DeclaredNames() {}

  /** Returns what the command declares, defines or names with {@code :named}, in order. */
  public static Map<String, Formula> of(Command command) {
    Map<String, Formula> names = new LinkedHashMap<>();
    for (Annotation annotation : command.annotations()) {
      annotation.givenName().ifPresent(name -> names.put(name, annotation.formula()));
    }
    if (command instanceof Command.Declare declaration) {
      names.put(declaration.symbol().name().orElseThrow(), declaration.symbol());
    } else if (command instanceof Command.Define definition) {
      names.put(definition.symbolName(), definition.definition());
    } else if (command instanceof Command.DefineRecursive group) {
      group.functions().forEach(function -> names.put(function.name().orElseThrow(), function));
    } else {
      PlainCommands.symbolDeclaredBy(command)
          .ifPresent(symbol -> names.put(symbol.symbolName(), symbol));
    }
    return names;
  }
}
