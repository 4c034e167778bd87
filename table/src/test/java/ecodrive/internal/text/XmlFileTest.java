package ecodrive.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XmlFileTest {
  @Test
  void textAndAttributesAreReadThroughCommentsReferencesAndStrayAmpersands() {
    XmlFile xml =
        open(
            "\n<?xml version='1.0'?><!DOCTYPE a SYSTEM 'a.dtd'><a><!-- <b> -->\n"
                + "<x:B Id = \"1 &lt; 2\" to='p?q&r'/>"
                + "<c>&#x41;&#66;<![CDATA[<&amp;>]]> & d</c ></a>");
    assertThat(xml.nextElement() && xml.nextElement()).isTrue();
    assertThat(List.of(xml.parent(), xml.name(), xml.attribute("id"), xml.attribute("to")))
        .containsExactly("a", "b", "1 < 2", "p?q&r");
    assertThat(xml.line()).isEqualTo(3);
    assertThat(xml.nextElement()).isTrue();
    assertThat(xml.text()).isEqualTo("AB<&amp;> & d");
    assertThat(xml.nextElement()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "<a><b></a>|the end of \"b\" belongs here",
        "<a>|it ends inside \"a\"",
        "<a/><a/>|more after the outermost",
        "<a/>b|text outside",
        "<a b=1/>|needs a value in quotes",
        "<a b='1' b='2'/>|given twice",
        "<a>&nbsp;</a>|stands for no character",
        "<a>&#x110000;</a>|stands for no character",
        "<a><!-- </a>|\"-->\" is missing",
        "<?xml?>|it has no element"
      })
  void malformedXmlIsRefusedWithItsCause(String text, String cause) {
    XmlFile xml = open(text);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Stream.generate(xml::nextElement).takeWhile(more -> more).count())
        .withMessageStartingWith("f: line 1: ")
        .withMessageContaining(cause);
  }

  private static XmlFile open(String text) {
    return new XmlFile(new TextFile("f", text));
  }
}
