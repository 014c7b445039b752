package org.vsrlkh.release;

import java.io.DataInputStream;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;
import javassist.bytecode.DuplicateMemberException;
import javassist.bytecode.ExceptionsAttribute;
import javassist.bytecode.FieldInfo;
import javassist.bytecode.InnerClassesAttribute;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.SignatureAttribute;

/**
 * A release's public classes as text, from which their empty class files are made again. So japicmp
 * needs neither the history nor a committed jar. A line has the kind, flags, name, supertypes or
 * descriptor, generic signature and exceptions; a dash stands for none.
 */
public final class ApiListing {
  private static final String NONE = "-";
  private static final int VISIBLE = AccessFlag.PUBLIC | AccessFlag.PROTECTED;
  private static final Map<String, Integer> FLAGS =
      new TreeMap<>(
          Map.of(
              "public", AccessFlag.PUBLIC,
              "protected", AccessFlag.PROTECTED,
              "static", AccessFlag.STATIC,
              "final", AccessFlag.FINAL,
              "varargs", AccessFlag.VARARGS,
              "interface", AccessFlag.INTERFACE,
              "abstract", AccessFlag.ABSTRACT,
              "enum", AccessFlag.ENUM));

  private ApiListing() {}

  /** Prints the listing of a folder of compiled classes. */
  public static void main(String[] args) throws IOException {
    Path classes = Path.of(args[0]);
    Set<String> exported = exports(classes);
    try (Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).sorted().toList()) {
        ClassFile type = read(file);
        if (exported.contains(packageOf(type)) && (flags(type) & VISIBLE) != 0) {
          lines(type).forEach(System.out::println);
        }
      }
    }
  }

  static ClassFile read(Path file) throws IOException {
    try (DataInputStream in = new DataInputStream(Files.newInputStream(file))) {
      return new ClassFile(in);
    }
  }

  static Set<String> exports(Path classes) throws IOException {
    byte[] module = Files.readAllBytes(classes.resolve("module-info.class"));
    return ModuleDescriptor.read(ByteBuffer.wrap(module)).exports().stream()
        .map(ModuleDescriptor.Exports::source)
        .collect(Collectors.toSet());
  }

  static String packageOf(ClassFile type) {
    return type.getName().replaceFirst("\\.[^.]*$", "");
  }

  /** Returns the classes of a listing, without code. */
  static List<ClassFile> classes(List<String> listing) throws DuplicateMemberException {
    List<ClassFile> types = new ArrayList<>();
    for (String line : listing.stream().filter(text -> !text.startsWith("#")).toList()) {
      String[] words = line.strip().split(" ");
      int flags = Arrays.stream(words[1].split(",")).mapToInt(FLAGS::get).sum();
      if (words[0].equals("class")) {
        types.add(type(words[2], flags, List.of(words[3].split(","))));
      }
      ClassFile type = types.get(types.size() - 1);
      List<AttributeInfo> attributes = type.getAttributes();
      if (words[0].equals("field")) {
        FieldInfo field = new FieldInfo(type.getConstPool(), words[2], words[3]);
        field.setAccessFlags(flags);
        type.addField(field);
        attributes = field.getAttributes();
      } else if (words[0].equals("method")) {
        MethodInfo method = new MethodInfo(type.getConstPool(), words[2], words[3]);
        method.setAccessFlags(flags);
        type.addMethod(method);
        attributes = method.getAttributes();
      }
      if (!words[4].equals(NONE)) {
        attributes.add(new SignatureAttribute(type.getConstPool(), words[4]));
      }
      if (!words[5].equals(NONE)) {
        ExceptionsAttribute thrown = new ExceptionsAttribute(type.getConstPool());
        thrown.setExceptions(words[5].split(","));
        attributes.add(thrown);
      }
    }
    return types;
  }

  private static ClassFile type(String name, int flags, List<String> supertypes) {
    ClassFile type = new ClassFile((flags & AccessFlag.INTERFACE) != 0, name, supertypes.get(0));
    type.setAccessFlags(flags & ~AccessFlag.STATIC);
    type.setInterfaces(supertypes.stream().skip(1).toArray(String[]::new));
    int nested = name.lastIndexOf('$');
    if (nested > 0) {
      InnerClassesAttribute inner = new InnerClassesAttribute(type.getConstPool());
      inner.append(name, name.substring(0, nested), name.substring(nested + 1), flags);
      type.addAttribute(inner);
    }
    return type;
  }

  private static List<String> lines(ClassFile type) {
    String supertypes =
        Stream.concat(Stream.of(type.getSuperclass()), Stream.of(type.getInterfaces()))
            .collect(Collectors.joining(","));
    List<String> lines = new ArrayList<>();
    add(lines, "class", flags(type), type.getName() + " " + supertypes, type.getAttributes());
    for (FieldInfo field : type.getFields()) {
      String what = field.getName() + " " + field.getDescriptor();
      add(lines, "  field", field.getAccessFlags(), what, field.getAttributes());
    }
    for (MethodInfo method : type.getMethods()) {
      String what = method.getName() + " " + method.getDescriptor();
      add(lines, "  method", method.getAccessFlags(), what, method.getAttributes());
    }
    return lines;
  }

  private static void add(
      List<String> lines, String kind, int flags, String what, List<AttributeInfo> attributes) {
    if ((flags & VISIBLE) == 0 || (flags & AccessFlag.SYNTHETIC) != 0) {
      return;
    }
    String generic = NONE;
    String thrown = NONE;
    for (AttributeInfo attribute : attributes) {
      if (attribute instanceof SignatureAttribute signature) {
        generic = signature.getSignature();
      } else if (attribute instanceof ExceptionsAttribute exceptions) {
        thrown = String.join(",", exceptions.getExceptions());
      }
    }
    String words =
        FLAGS.keySet().stream()
            .filter(word -> (flags & FLAGS.get(word)) != 0)
            .collect(Collectors.joining(","));
    lines.add(String.join(" ", kind, words, what, generic, thrown));
  }

  private static int flags(ClassFile type) {
    return type.getInnerAccessFlags() == -1 ? type.getAccessFlags() : type.getInnerAccessFlags();
  }
}
