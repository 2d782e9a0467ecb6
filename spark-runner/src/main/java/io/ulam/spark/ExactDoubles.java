package io.ulam.spark;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.Serializable;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Keeps every bit of a double through Java's serialization, which writes all NaNs alike. The kind
 * of an Excel error is in a NaN's low bits, so {@code #DIV/0!} would arrive as {@code #NUM!}.
 *
 * <p>Arrays, boxes and records travel as stand-ins that hold the raw bits. A plain object's field
 * can have none, so such a NaN there is a failure and never a silent change.
 */
final class ExactDoubles {
  private static final long PAYLOAD_BITS = (1L << 51) - 1;

  private static final ClassValue<List<Field>> DOUBLE_FIELDS =
      new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
          List<Field> fields = new ArrayList<>();
          for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            Arrays.stream(owner.getDeclaredFields())
                .filter(field -> field.getType() == double.class)
                .filter(
                    field -> (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0)
                .filter(Field::trySetAccessible)
                .forEach(fields::add);
          }
          return fields;
        }
      };

  private ExactDoubles() {}

  /** What to write in the value's place: mostly the value itself. */
  static Object standInFor(Object value) throws IOException {
    if (value instanceof double[] array) {
      return RawArray.of(array);
    }
    if (value instanceof Double box) {
      return hasPayload(box) ? new RawDouble(Double.doubleToRawLongBits(box)) : box;
    }
    try {
      for (Field field : DOUBLE_FIELDS.get(value.getClass())) {
        if (hasPayload(field.getDouble(value))) {
          if (value instanceof Record record) {
            return RawRecord.of(record);
          }
          throw new NotSerializableException(
              field + " holds an Excel error, whose kind survives only in a record or an array");
        }
      }
      return value;
    } catch (ReflectiveOperationException e) {
      throw new IOException(e);
    }
  }

  private static boolean hasPayload(double number) {
    return Double.isNaN(number) && (Double.doubleToRawLongBits(number) & PAYLOAD_BITS) != 0;
  }

  private record RawDouble(long bits) implements Serializable {
    Object readResolve() {
      return Double.longBitsToDouble(bits);
    }
  }

  private record RawArray(byte[] bytes) implements Serializable {
    static RawArray of(double[] array) {
      ByteBuffer bytes = ByteBuffer.allocate(Math.multiplyExact(array.length, Double.BYTES));
      bytes.order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().put(array);
      return new RawArray(bytes.array());
    }

    Object readResolve() {
      double[] array = new double[bytes.length / Double.BYTES];
      ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().get(array);
      return array;
    }
  }

  /** A record's components in boxes, where each double gets a stand-in of its own. */
  private record RawRecord(Class<?> type, Object[] components) implements Serializable {
    static RawRecord of(Record record) throws ReflectiveOperationException {
      RecordComponent[] declared = record.getClass().getRecordComponents();
      Object[] components = new Object[declared.length];
      for (int i = 0; i < declared.length; i++) {
        Field field = record.getClass().getDeclaredField(declared[i].getName());
        field.setAccessible(true);
        components[i] = field.get(record);
      }
      return new RawRecord(record.getClass(), components);
    }

    Object readResolve() throws InvalidObjectException {
      try {
        Constructor<?> canonical =
            type.getDeclaredConstructor(
                Arrays.stream(type.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new));
        canonical.setAccessible(true);
        return canonical.newInstance(components);
      } catch (ReflectiveOperationException e) {
        throw (InvalidObjectException) new InvalidObjectException(type.getName()).initCause(e);
      }
    }
  }
}
