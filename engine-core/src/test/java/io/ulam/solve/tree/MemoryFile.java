package io.ulam.solve.tree;

import io.ulam.storage.SaveFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Keeps every checkpoint that is written, as a driver that was killed just then would have left it.
 */
public final class MemoryFile implements SaveFile {
  private final List<byte[]> written = new ArrayList<>();

  private final Map<String, MemoryFile> others = new HashMap<>();

  @Override
  public MemoryFile beside(String word) {
    return others.computeIfAbsent(word, unused -> new MemoryFile());
  }

  public static MemoryFile holding(byte[] content) {
    MemoryFile file = new MemoryFile();
    file.write(content);
    return file;
  }

  public List<byte[]> written() {
    return written;
  }

  @Override
  public String where() {
    return "saved";
  }

  @Override
  public Optional<byte[]> read() {
    return written.stream().reduce((older, newer) -> newer);
  }

  @Override
  public void write(byte[] content) {
    written.add(content);
  }
}
