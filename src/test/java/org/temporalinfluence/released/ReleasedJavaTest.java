package org.temporalinfluence.released;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.temporalinfluence.Internal;

/** The Java API, as a program that was compiled against a release sees it. */
class ReleasedJavaTest {
    private static final int KIND = Modifier.STATIC | Modifier.ABSTRACT;

    @Test
    void everyReleasedTypeAndMemberIsStillThere() throws IOException {
        Map<String, List<String>> today = new TreeMap<>();
        for (JavaClass type : new ClassFileImporter()
                .withImportOption(location -> !location.contains("/test-classes/"))
                .importPackages("org.temporalinfluence")) {
            if (isApi(type.reflect())) {
                today.put(type.getName(), membersOf(type.reflect()));
            }
        }

        Released.assertListed("java.txt", today);
    }

    private static boolean isApi(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && !type.isAnnotationPresent(Internal.class)
                && !type.getPackage().isAnnotationPresent(Internal.class)
                && (type.getEnclosingClass() == null || isApi(type.getEnclosingClass()));
    }

    private static List<String> membersOf(Class<?> type) {
        List<String> members = new ArrayList<>(List.of("is " + kindOf(type)));
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .filter(parent -> parent != Object.class && !parent.isAnnotationPresent(Internal.class))
                .forEach(parent -> members.add("is a " + parent.getSimpleName()));
        visible(type.getConstructors()).forEach(constructor -> members.add("new" + parameters(constructor)));
        visible(type.getDeclaredFields()).forEach(field -> members.add(signature(field, field.getGenericType(), "")));
        visible(type.getMethods())
                .filter(method -> method.getDeclaringClass().getName().startsWith("org.temporalinfluence."))
                .filter(method -> !method.getName().matches("equals|hashCode|toString"))
                .forEach(method -> members.add(signature(method, method.getGenericReturnType(), parameters(method))));
        if (type.isRecord()) {
            // Two components of one type could swap places without any signature changing.
            RecordComponent[] components = type.getRecordComponents();
            IntStream.range(0, components.length)
                    .forEach(i -> members.add("component " + (i + 1) + " " + components[i].getName()));
        }
        return members.stream().sorted().toList();
    }

    private static String kindOf(Class<?> type) {
        if (type.isInterface()) {
            return type.isSealed() ? "sealed interface" : "interface";
        }
        return Modifier.isFinal(type.getModifiers()) || type.isEnum() ? "final" : "open";
    }

    private static <M extends AccessibleObject & Member> Stream<M> visible(M[] members) {
        return Stream.of(members)
                .filter(member -> Modifier.isPublic(member.getModifiers())
                        && !member.isSynthetic()
                        && !member.isAnnotationPresent(Internal.class));
    }

    private static String signature(Member member, Type type, String parameters) {
        return (Modifier.toString(member.getModifiers() & KIND) + " " + shortName(type) + " " + member.getName()
                        + parameters)
                .strip();
    }

    private static String parameters(Executable executable) {
        return Stream.of(executable.getGenericParameterTypes())
                        .map(ReleasedJavaTest::shortName)
                        .collect(Collectors.joining(", ", "(", executable.isVarArgs() ? " as varargs)" : ")"))
                + Stream.of(executable.getExceptionTypes())
                        .map(thrown -> " throws " + thrown.getSimpleName())
                        .collect(Collectors.joining());
    }

    private static String shortName(Type type) {
        return type.getTypeName().replaceAll("\\b[a-z]\\w*\\.", "");
    }
}
