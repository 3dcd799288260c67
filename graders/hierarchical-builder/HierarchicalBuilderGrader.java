package grader;

import hierarchicalbuilder.DiskMonitor;
import hierarchicalbuilder.HttpMonitor;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Refusal;

class HierarchicalBuilderGrader extends Grader {
    @Check("any-order")
    void chainsKeepTheirType() throws Exception {
        Object http = client.run("""
                HttpMonitor m = new HttpMonitor.Builder("shop")
                        .every(30).path("/old").tag("web").path("/health").tag("eu").build();
                return List.of(m.name(), m.intervalSeconds(), m.tags(), m.path());
                """);
        expect.is("The result", http, List.of("shop", 30, List.of("web", "eu"), "/health"));

        expect.given();
        Object disk = client.run("""
                DiskMonitor m = new DiskMonitor.Builder("db")
                        .tag("storage").every(5).minFreePercent(25).every(600).build();
                return List.of(m.name(), m.intervalSeconds(), m.tags(), m.minFreePercent());
                """);
        expect.is("The result", disk, List.of("db", 600, List.of("storage"), 25));
    }

    @Check("written-once")
    void sharedSettingsAreNotRepeated() {
        for (String setting : List.of("every", "tag")) {
            List<Member> declarations = shape.types().stream()
                    .flatMap(type -> shape.members(type).stream())
                    .filter(member ->
                            member instanceof Method && member.getName().equals(setting))
                    .filter(member -> !Modifier.isAbstract(member.getModifiers()))
                    .toList();
            if (declarations.stream().map(Member::getDeclaringClass).distinct().count() > 1) {
                shape.forbid(declarations, "The shared setting " + setting + " is written in several classes:");
            }
        }
    }

    @Check("own-settings")
    void offersNoSettingOfAnotherKind() {
        client.rejects(
                "var builder = new DiskMonitor.Builder(\"db\");",
                "builder.path(\"/health\");",
                Refusal.ABSENT,
                Refusal.ACCESS);
        client.rejects(
                "var builder = new HttpMonitor.Builder(\"shop\");",
                "builder.minFreePercent(25);",
                Refusal.ABSENT,
                Refusal.ACCESS);
    }

    @Check("keeps-contract")
    void keepsWhatTheJavadocPromises() {
        expect.given("disk = new DiskMonitor.Builder(\"db\").build()");
        DiskMonitor disk = (DiskMonitor) new DiskMonitor.Builder("db").build();
        expect.returns("disk.name()", disk.name(), "db");
        expect.returns("disk.intervalSeconds()", disk.intervalSeconds(), 60);
        expect.returns("disk.minFreePercent()", disk.minFreePercent(), 10);

        expect.given("builder = new HttpMonitor.Builder(\"shop\")");
        var builder = new HttpMonitor.Builder("shop");
        expect.thrown("builder.every(0)", IllegalArgumentException.class, () -> builder.every(0));
        expect.then("builder.every(1); builder.tag(\"web\")");
        expect.same("builder.every(1)", builder.every(1), builder);
        expect.same("builder.tag(\"web\")", builder.tag("web"), builder);
        expect.then("http = builder.build()");
        HttpMonitor http = (HttpMonitor) builder.build();
        expect.then("builder.every(5); builder.tag(\"later\"); builder.path(\"/later\")");
        builder.every(5);
        builder.tag("later");
        builder.path("/later");
        expect.returns("http.intervalSeconds()", http.intervalSeconds(), 1);
        expect.returns("http.tags()", http.tags(), List.of("web"));
        expect.returns("http.path()", http.path(), "/");

        expect.then("http.tags().clear()");
        expect.attempt(() -> http.tags().clear());
        expect.returns("http.tags()", http.tags(), List.of("web"));

        expect.given("builder = new DiskMonitor.Builder(\"db\")");
        var tagged = new DiskMonitor.Builder("db");
        List<String> tags = List.of("storage", "eu", "storage");
        for (String tag : tags) {
            expect.then("builder.tag(" + expect.show(tag) + ")");
            tagged.tag(tag);
        }
        expect.returns("builder.build().tags()", tagged.build().tags(), tags);
    }
}
