package dev.anyselect.build;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Reads manifests, POMs and resource files. */
final class Xml {
  private Xml() {}

  static List<Element> elements(Path file, String tag) throws IOException {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature(javax.xml.XMLConstants.FEATURE_SECURE_PROCESSING, true);
      NodeList nodes = factory.newDocumentBuilder().parse(file.toFile()).getElementsByTagName(tag);
      return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException("Cannot read " + file + ": " + e.getMessage(), e);
    }
  }
}
