package io.ulam.storage;

import io.ulam.value.Coercion;
import io.ulam.value.Value;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * Storage that keeps a digest of all that is read through it, by which a checkpoint knows its
 * model. Only content counts, so the files may move.
 */
public final class DigestedStorage implements Storage {
  private final Storage storage;
  private final NumberDigest digest = new NumberDigest();

  public DigestedStorage(Storage storage) {
    this.storage = storage;
  }

  /** Of all that was read, and of the options that change the model. It is asked for once. */
  public String digest(List<String> options) {
    options.forEach(this::add);
    return digest.text();
  }

  private void add(String text) {
    digest.add(text.getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public byte[] read(String location) {
    byte[] content = storage.read(location);
    digest.add(content);
    return content;
  }

  @Override
  public List<List<Value>> table(String location, List<String> columns) {
    List<List<Value>> rows = storage.table(location, columns);
    digest.add(rows.size());
    for (List<Value> row : rows) {
      for (Value value : row) {
        if (value instanceof Value.Numeric numeric) {
          digest.add(numeric.number());
        } else {
          add((value instanceof Value.Text ? "'" : "=") + Coercion.text(value));
        }
      }
    }
    return rows;
  }

  @Override
  public List<String> headers(String location) {
    List<String> headers = storage.headers(location);
    headers.forEach(this::add);
    return headers;
  }

  @Override
  public String resolve(String base, String relative) {
    return storage.resolve(base, relative);
  }

  @Override
  public void checkWritable(String location) {
    storage.checkWritable(location);
  }

  @Override
  public void write(String location, byte[] content) {
    storage.write(location, content);
  }
}
