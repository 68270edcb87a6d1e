package org.concordsmt.testsuite.bugs;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.concordsmt.api.InvalidArgumentException;

/**
 * One of several scripts in a file: lines of the form {@code ;; field: text}, then SMT-LIB. A field
 * that is given again goes on. Text before the first field is for the reader alone.
 *
 * @param place the file and line where it starts
 */
public record Section(String place, Map<String, String> fields, String body) {
  private static final Pattern START = Pattern.compile("(?m)(?:^;; \\w+:.*\\R)+");
  private static final Pattern FIELD = Pattern.compile(";; (\\w+):(.*)");

  /** Reads the sections of a resource beside a class. */
  public static List<Section> readResource(Class<?> owner, String name) {
    try {
      return split(
          Resources.toString(
              Objects.requireNonNull(owner.getResource(name), name), StandardCharsets.UTF_8),
          name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<Section> split(String text, String file) {
    List<MatchResult> heads = START.matcher(text).results().toList();
    List<Section> sections = new ArrayList<>();
    for (int i = 0; i < heads.size(); i++) {
      MatchResult head = heads.get(i);
      Map<String, String> fields = new LinkedHashMap<>();
      for (Matcher field = FIELD.matcher(head.group()); field.find(); ) {
        fields.merge(field.group(1), field.group(2).strip(), (first, more) -> first + " " + more);
      }
      String body =
          text.substring(
              head.end(), i + 1 < heads.size() ? heads.get(i + 1).start() : text.length());
      sections.add(
          new Section(
              file + ":" + (text.substring(0, head.start()).lines().count() + 1),
              fields,
              body.strip() + "\n"));
    }
    return sections;
  }

  /** Returns a field that must be there. */
  public String field(String name) {
    String value = fields.getOrDefault(name, "");
    if (value.isEmpty()) {
      throw malformed("a line ';; " + name + ": ...' is missing");
    }
    return value;
  }

  InvalidArgumentException malformed(String complaint) {
    return new InvalidArgumentException(place + ": " + complaint);
  }
}
