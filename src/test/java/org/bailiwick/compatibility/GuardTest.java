package org.bailiwick.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import javax.tools.ToolProvider;
import org.bailiwick.Internal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The guard of {@link PromisesTest} fails on each kind of break, and lets compatible changes pass. */
class GuardTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0} to {1}")
    @CsvSource(delimiter = '|', textBlock = """
            public class A {}                        | class A {}                                   | no longer a public type
            public class A { public class B {} }     | public class A { class B {} }                | A$B is no longer
            public class A {}                        | public final class A {}                      | lost: can be extended
            public class A {}                        | public abstract class A {}                   | lost: can be instantiated
            public class A implements Cloneable {}   | public class A {}                            | lost: is a subtype of
            public class A<T> {}                     | public class A<T extends Number> {}          | lost: is a class <T
            public record A(int x) {}                | public record A(int x, int y) {}             | lost: new(int)
            public enum A { X, Y }                   | public enum A { X }                          | lost: static Y
            public class A { public int x; }         | public class A { public final int x = 0; }   | lost: can assign x
            public class A { public List<A> x; }     | public class A { public List<String> x; }    | lost: x: java.util.List<sample.A>
            public class A { public void f() {} }    | public class A { protected void f() {} }     | lost: f()
            public class A { protected void f() {} } | public class A { void f() {} }               | lost: protected f()
            public class A { public void f() {} }    | public class A { public static void f() {} } | lost: f()
            public class A { public void f() {} }    | public class A { public final void f() {} }  | lost: can override f()
            public interface A { int f(); }          | public interface A { long f(); }             | lost: f(): int
            public interface A { void f(int... x); } | public interface A { void f(int[] x); }      | lost: f(int...)
            public interface A { void f(); }         | public interface A { void f() throws Exception; } | lost: f()
            public interface A { default void f() {} } | public interface A { void f(); }           | must implement f()
            public interface A {}                    | public interface A { void f(); }             | must implement f()
            public interface A {}                    | public interface A { @Internal void f(); }   | must implement f()
            public interface A {}                    | public interface A extends Runnable {}       | must implement run()
            public interface A {}                    | public sealed interface A { record B() implements A {} } | lost: can be extended
            public @interface A {}                   | public @interface A { int x(); }             | must implement x()
            """)
    void aBreakIsNamed(String before, String after, String complaint) throws IOException {
        assertThat(breaks(before, after)).anyMatch(line -> line.contains(complaint));
    }

    @ParameterizedTest(name = "{0} to {1}")
    @CsvSource(delimiter = '|', textBlock = """
            public record A(int x) {}                | public record A(int x, int y) { public A(int x) { this(x, 0); } }
            public interface A { void f(); }         | public interface A { default void f() {} default void g() {} }
            public @interface A {}                   | public @interface A { int x() default 0; }
            public final class A {}                  | @Internal public class A {}
            public class A { private A() {} }        | public final class A { private A() {} }
            public class A { protected void f() {} } | public class A { public void f() {} }
            public class A { public void f() {} }    | public class A extends B {} class B { public void f() {} }
            public class A { @Internal public void f() {} @Internal public class B {} } | public class A {}
            """)
    void aCompatibleChangePasses(String before, String after) throws IOException {
        assertThat(breaks(before, after)).isEmpty();
    }

    @Test
    void onlyATypeThatNobodyDecidedOnIsReported() throws IOException {
        String source = """
                public class A {
                    public interface Api { List<Returned> f(); Released g(); @Internal Hidden h(); }
                    public interface Returned { void f(Further further); }
                    public interface Further {}
                    public interface Released { BehindReleased f(); }
                    public interface BehindReleased {}
                    public interface Hidden {}
                    @Internal public interface Marked { interface Within {} }
                }""";
        List<String> undecided = inspect(
                source, types -> types.undecided(Set.of("sample.A", "sample.A$Released"), List.of("sample.A$Api")));
        assertThat(undecided).containsExactly("sample.A$BehindReleased", "sample.A$Hidden");
    }

    private List<String> breaks(String before, String after) throws IOException {
        Path file = folder.resolve("pinned.txt");
        inspect(before, PublicTypes::promised).write(file);
        return Listing.read(file).breaksIn(inspect(after, PublicTypes::all));
    }

    private <T> T inspect(String source, Function<PublicTypes, T> question) throws IOException {
        Path classes = Files.createTempDirectory(folder, "classes");
        Path file = Files.writeString(
                classes.resolve("A.java"),
                "package sample; import java.util.List; import org.bailiwick.Internal; " + source);
        String product = Path.of(URI.create(Internal.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toString()))
                .toString();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", product, "-d", classes.toString(), file.toString());
        assertThat(status).as("javac").isZero();
        // ArchUnit loads a class through the thread's loader.
        ClassLoader usual = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()}, usual)) {
            Thread.currentThread().setContextClassLoader(loader);
            return question.apply(new PublicTypes(new ClassFileImporter().importPath(classes)));
        } finally {
            Thread.currentThread().setContextClassLoader(usual);
        }
    }
}
