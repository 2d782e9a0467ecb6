package io.ulam.model.read;

import io.ulam.model.Model;
import io.ulam.refusal.Refusal;
import io.ulam.storage.Storage;
import io.ulam.table.Tables;
import io.ulam.value.Value;
import java.util.List;
import java.util.Map;

/** Files held in a map, for tests of the readers. */
public record MemoryStorage(Map<String, byte[]> files) implements Storage {
  /** The model in a file of this name and content. */
  public static Model model(String name, byte[] content) {
    return ModelReader.read(name, new MemoryStorage(Map.of(name, content)));
  }

  @Override
  public byte[] read(String location) {
    if (!files.containsKey(location)) {
      throw new Refusal(location, "there is no such file", "Check the path");
    }
    return files.get(location);
  }

  @Override
  public String resolve(String base, String relative) {
    return base.substring(0, base.lastIndexOf('/') + 1) + relative;
  }

  @Override
  public List<List<Value>> table(String location, List<String> columns) {
    return Tables.read(location, read(location), columns);
  }

  @Override
  public List<String> headers(String location) {
    return Tables.headers(location, read(location));
  }

  @Override
  public void checkWritable(String location) {}

  @Override
  public void write(String location, byte[] content) {
    files.put(location, content);
  }
}
