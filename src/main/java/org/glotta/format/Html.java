package org.glotta.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;

/** Keeps users' text as text in a web page. */
public final class Html {
  private Html() {}

  /** For an element's content, or for an attribute in quotes. */
  public static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  /** A relative path, with forward slashes, as an address. */
  public static String address(String path) {
    return URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/");
  }
}
