package io.ulam.storage;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;

/** A SHA-256 of lists of numbers, by which a checkpoint knows its problem. */
public final class NumberDigest {
  private final MessageDigest digest;

  public NumberDigest() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }

  public void add(double... numbers) {
    ByteBuffer bytes =
        ByteBuffer.allocate(Double.BYTES * (numbers.length + 1)).putLong(numbers.length);
    Arrays.stream(numbers).forEach(number -> bytes.putDouble(number + 0.0));
    digest.update(bytes.array());
  }

  /** The length goes in with its bits inverted, so that no bytes pass for numbers. */
  public void add(byte[] bytes) {
    digest.update(ByteBuffer.allocate(Long.BYTES).putLong(~(long) bytes.length).array());
    digest.update(bytes);
  }

  /** In hexadecimal digits. It ends the digest. */
  public String text() {
    return HexFormat.of().formatHex(digest.digest());
  }
}
