package kata.cli.render;

import java.io.StringWriter;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import kata.cli.catalogue.Kata;
import kata.cli.grading.CheckResult;
import kata.cli.grading.Result;
import kata.cli.grading.Status;

/**
 * Results in the JUnit XML that CI servers read: a suite per kata, a case per check. A blocked check is a failure, so
 * that a kata which has not passed never looks green. Only an open stretch check is skipped.
 */
public final class JunitXml {
    private JunitXml() {}

    public static String of(List<Result> results) {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeCharacters("\n");
            xml.writeStartElement("testsuites");
            counts(xml, results);
            for (Result result : results) {
                suite(xml, result);
            }
            xml.writeCharacters("\n");
            xml.writeEndDocument();
            xml.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException("writing to memory failed", e);
        }
        return text.toString();
    }

    private static void suite(XMLStreamWriter xml, Result result) throws XMLStreamException {
        xml.writeCharacters("\n  ");
        xml.writeStartElement("testsuite");
        xml.writeAttribute("name", result.kata().id());
        counts(xml, List.of(result));
        boolean graded = result.status() == Status.PASSED || result.status() == Status.FAILED;
        String cause = graded
                ? ""
                : "\n" + String.join("\n", new ResultText(Theme.PLAIN).body(result, Kata.SOURCE_ROOT + "/"));
        for (CheckResult check : result.checks()) {
            xml.writeCharacters("\n    ");
            xml.writeStartElement("testcase");
            xml.writeAttribute("classname", result.kata().id());
            xml.writeAttribute("name", Theme.PLAIN.safe(check.check().title()));
            if (!check.passed()) {
                xml.writeStartElement(element(result, check));
                xml.writeAttribute("message", Theme.PLAIN.safe(check.message().replaceAll("\\s+", " ")));
                xml.writeCharacters(Theme.PLAIN.safeLines(check.message()) + cause);
                xml.writeEndElement();
            }
            xml.writeEndElement();
        }
        xml.writeCharacters("\n    ");
        xml.writeStartElement("system-out");
        xml.writeCharacters(Theme.PLAIN.safeLines(result.output()));
        xml.writeEndElement();
        xml.writeCharacters("\n  ");
        xml.writeEndElement();
    }

    private static void counts(XMLStreamWriter xml, List<Result> results) throws XMLStreamException {
        List<String> elements = results.stream()
                .flatMap(result -> result.checks().stream().map(check -> element(result, check)))
                .toList();
        xml.writeAttribute("tests", String.valueOf(elements.size()));
        xml.writeAttribute(
                "failures",
                String.valueOf(elements.stream().filter("failure"::equals).count()));
        xml.writeAttribute(
                "errors",
                String.valueOf(elements.stream().filter("error"::equals).count()));
        xml.writeAttribute(
                "skipped",
                String.valueOf(elements.stream().filter("skipped"::equals).count()));
        xml.writeAttribute(
                "time",
                String.valueOf(results.stream().mapToLong(Result::millis).sum() / 1000.0));
    }

    private static String element(Result result, CheckResult check) {
        if (check.passed()) {
            return "";
        }
        if (check.check().stretch()) {
            return "skipped";
        }
        return result.status() == Status.ERROR ? "error" : "failure";
    }
}
