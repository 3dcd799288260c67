package kata.worker;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.engine.JupiterTestEngine;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs one method of a grader through the JUnit Platform. */
final class Jupiter {
    private final Launcher launcher = open();

    /** A launcher that has already run a test, so that its classes are loaded. */
    static Jupiter warmed() {
        Jupiter jupiter = new Jupiter();
        jupiter.run(WarmUp.class, "loadsTheEngine").ifPresent(thrown -> {
            throw new IllegalStateException("JUnit does not start", thrown);
        });
        return jupiter;
    }

    /** Returns what the method threw, if anything. */
    Optional<Throwable> run(Class<?> grader, String methodName) {
        List<Throwable> thrown = new ArrayList<>();
        List<TestIdentifier> finished = new ArrayList<>();
        launcher.execute(
                LauncherDiscoveryRequestBuilder.request()
                        .selectors(DiscoverySelectors.selectMethod(grader, method(grader, methodName)))
                        .enableImplicitConfigurationParameters(false)
                        .configurationParameter("junit.platform.stacktrace.pruning.enabled", "false")
                        .build(),
                new TestExecutionListener() {
                    @Override
                    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
                        result.getThrowable().ifPresent(thrown::add);
                        if (test.isTest()) {
                            finished.add(test);
                        }
                    }
                });
        if (thrown.isEmpty() && finished.isEmpty()) {
            throw new IllegalStateException("JUnit did not run " + methodName + ": a check is a void method that is"
                    + " neither private, static nor disabled");
        }
        return thrown.stream().findFirst();
    }

    /** One session serves every check. Nothing is looked up on the class path: that costs time, and the engine is known. */
    private static Launcher open() {
        LauncherConfig config = LauncherConfig.builder()
                .enableTestEngineAutoRegistration(false)
                .enableLauncherSessionListenerAutoRegistration(false)
                .enableLauncherDiscoveryListenerAutoRegistration(false)
                .enablePostDiscoveryFilterAutoRegistration(false)
                .enableTestExecutionListenerAutoRegistration(false)
                .addTestEngines(new JupiterTestEngine())
                .build();
        Thread thread = Thread.currentThread();
        ClassLoader usual = thread.getContextClassLoader();
        thread.setContextClassLoader(new WithoutFlightRecorder());
        try {
            return LauncherFactory.openSession(config).getLauncher();
        } finally {
            thread.setContextClassLoader(usual);
        }
    }

    private static Method method(Class<?> grader, String name) {
        for (Method method : grader.getDeclaredMethods()) {
            if (method.getName().equals(name)) {
                return method;
            }
        }
        throw new IllegalStateException(grader.getName() + " has no method " + name);
    }

    /** When JUnit finds the flight recorder it registers events with it, which takes a tenth of a cold check. */
    private static final class WithoutFlightRecorder extends ClassLoader {
        WithoutFlightRecorder() {
            super(null);
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (name.startsWith("jdk.jfr.")) {
                throw new ClassNotFoundException(name);
            }
            return Jupiter.class.getClassLoader().loadClass(name);
        }
    }

    static final class WarmUp {
        @Test
        void loadsTheEngine() {}
    }
}
