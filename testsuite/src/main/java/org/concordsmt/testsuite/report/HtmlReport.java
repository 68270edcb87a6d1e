package org.concordsmt.testsuite.report;

import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.hash.Hashing;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.concordsmt.api.Verdict;
import org.concordsmt.testsuite.Row;

/**
 * One self-contained page. Users' text reaches it only as JSON data, which its script shows as
 * text, and its security policy lets nothing else run or load.
 */
final class HtmlReport {
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  private HtmlReport() {}

  static void write(Report report, Writer out) throws IOException {
    String style = resource("report.css");
    String script = resource("plots.js") + resource("report.js");
    Map<String, String> slots =
        Map.of(
            "title", Texts.xml(report.title()),
            "verdict", Texts.xml(report.verdict()),
            "plain", Texts.xml(Tables.text(report.matrix())),
            "style", style,
            "styleHash", hash(style),
            "script", script,
            "scriptHash", hash(script),
            "data", data(report).replace("<", "\\u003c"));
    out.write(
        SLOT.matcher(resource("report.html"))
            .replaceAll(
                slot ->
                    Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1))))));
  }

  /** Returns the rows as arrays of numbers into one table of texts, which stores each text once. */
  private static String data(Report report) throws IOException {
    Map<String, Integer> texts = new LinkedHashMap<>();
    StringWriter out = new StringWriter();
    try (JsonGenerator json = JsonLines.JSON.createGenerator(out)) {
      json.writeStartObject();
      json.writeArrayFieldStart("rows");
      for (Row row : report.rows()) {
        json.writeStartArray();
        json.writeNumber(row.millis());
        for (String text : fields(report, row)) {
          json.writeNumber(texts.computeIfAbsent(text, unused -> texts.size()));
        }
        json.writeEndArray();
      }
      json.writeEndArray();
      strings(json, "texts", texts.keySet());
      strings(json, "solvers", report.solvers());
      strings(json, "theories", report.theories());
      strings(json, "statuses", Arrays.stream(Status.values()).map(Status::toString).toList());
      strings(json, "symbols", Arrays.stream(Status.values()).map(Status::symbol).toList());
      json.writeEndObject();
    }
    return out.toString();
  }

  /** The order is that of FIELDS in report.js. */
  private static List<String> fields(Report report, Row row) {
    return List.of(
        row.file(),
        row.solver(),
        Report.theoryOf(row),
        Status.of(row).toString(),
        row.outcome().toString(),
        row.answers().stream().map(Verdict::toString).collect(Collectors.joining(" ")),
        row.model().toString(),
        row.message(),
        row.brokenAssertion(),
        String.join(" ", row.lowered()),
        row.script(),
        report
            .comparison()
            .filter(c -> c.worse().containsKey(row))
            .map(c -> c.change(row))
            .orElse(""),
        row.shrunkFile(),
        row.shrunkScript(),
        cost(row));
  }

  private static String cost(Row row) {
    List<String> parts = new ArrayList<>();
    row.cpuMillis().ifPresent(millis -> parts.add(millis + " ms of processor time"));
    row.peakBytes().ifPresent(bytes -> parts.add((bytes >> 20) + " MiB of memory"));
    return String.join(" and ", parts);
  }

  private static void strings(JsonGenerator json, String field, Collection<String> values)
      throws IOException {
    json.writeFieldName(field);
    json.writeArray(values.toArray(String[]::new), 0, values.size());
  }

  private static String resource(String name) throws IOException {
    return Resources.toString(
        Objects.requireNonNull(HtmlReport.class.getResource(name), name), StandardCharsets.UTF_8);
  }

  private static String hash(String text) {
    return Base64.getEncoder()
        .encodeToString(Hashing.sha256().hashString(text, StandardCharsets.UTF_8).asBytes());
  }
}
