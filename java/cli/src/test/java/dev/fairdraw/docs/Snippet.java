package dev.fairdraw.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A Java block of a Markdown page: import lines, then statements. A comment {@code // prints x}
 * claims that the last line printed up to there is x.
 *
 * @param page the name of the page
 * @param fence the line number of the opening fence
 * @param lines what stands between the fences
 */
record Snippet(String page, int fence, List<String> lines) {
  private static final Pattern CLAIM = Pattern.compile("(.*?)//\\s*prints:? (.*)");

  /** Stands on both sides of a claim's line index in the output. */
  private static final String MARK = "\0";

  static List<Snippet> of(String page, String markdown) {
    List<Snippet> snippets = new ArrayList<>();
    List<String> lines = markdown.lines().map(String::strip).toList();
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).matches("```\\s*java(\\s.*)?")) {
        int length = lines.subList(i + 1, lines.size()).indexOf("```");
        assertTrue(length >= 0, page + ":" + (i + 1) + ": the block does not end");
        snippets.add(new Snippet(page, i + 1, lines.subList(i + 1, i + 1 + length)));
      }
    }
    return snippets;
  }

  /** Returns a class with a static {@code run()}, whose line numbers are those of the page. */
  String source(String className, String imports) {
    StringBuilder head = new StringBuilder(imports);
    StringBuilder body = new StringBuilder("\n".repeat(fence));
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      Matcher claim = CLAIM.matcher(line);
      if (line.startsWith("import ")) {
        head.append(line, 0, line.lastIndexOf(';') + 1);
      } else if (claim.matches()) {
        body.append(claim.group(1)).append("System.out.print(\"\\000" + i + "\\000\");");
      } else {
        body.append(line);
      }
      body.append('\n');
    }
    return head
        + "public class "
        + className
        + " { public static void run() throws Throwable {"
        + body
        + "}}";
  }

  /** Checks that the run reached every claim, and that each held. */
  void check(String output) {
    String[] parts = output.split(MARK, -1);
    Set<Integer> reached = new HashSet<>();
    String last = "";
    for (int i = 0; i + 1 < parts.length; i += 2) {
      last = parts[i].lines().reduce(last, (earlier, later) -> later);
      int index = Integer.parseInt(parts[i + 1]);
      assertEquals(
          CLAIM.matcher(lines.get(index)).replaceFirst("$2").strip(), last.strip(), place(index));
      reached.add(index);
    }
    for (int i = 0; i < lines.size(); i++) {
      assertTrue(
          reached.contains(i) || !CLAIM.matcher(lines.get(i)).matches(),
          place(i) + " is never reached");
    }
  }

  private String place(int index) {
    return page + ":" + (fence + 1 + index);
  }

  @Override
  public String toString() {
    return page + ":" + fence;
  }
}
