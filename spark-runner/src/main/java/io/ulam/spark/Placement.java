package io.ulam.spark;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Chooses the executor that each lane's next task asks for.
 *
 * <p>Asking only for the last one would leave two lanes that once met on a slot taking turns there
 * for good, while an executor that came late stood idle. So each slot is the home of at most one
 * lane. A lane with no home stays where it last ran, until a slot is vacant.
 */
final class Placement {
  /** A live executor. */
  record Executor(String id, String host, int slots) {}

  private final Supplier<Map<String, Executor>> liveById;
  private final Map<Integer, Executor> homes = new HashMap<>();
  private final Map<String, Integer> residents = new HashMap<>();
  private final Map<Integer, String> lastRanOn = new HashMap<>();

  Placement(Supplier<Map<String, Executor>> liveById) {
    this.liveById = liveById;
  }

  /** A home that has been lost is asked for once more, which Spark ignores. */
  Optional<Executor> choose(int lane) {
    Executor home = homes.get(lane);
    if (home != null) {
      return Optional.of(home);
    }
    Map<String, Executor> live = liveById.get();
    Optional<Executor> last = Optional.ofNullable(lastRanOn.get(lane)).map(live::get);
    Optional<Executor> vacant =
        last.filter(this::hasVacancy)
            .or(() -> live.values().stream().filter(this::hasVacancy).findFirst());
    vacant.ifPresent(
        executor -> {
          homes.put(lane, executor);
          residents.merge(executor.id(), 1, Integer::sum);
        });
    return vacant.or(() -> last);
  }

  /** A lane that Spark ran away from its home gives that home up. */
  void ranOn(int lane, String executor) {
    lastRanOn.put(lane, executor);
    Executor home = homes.get(lane);
    if (home != null && !home.id().equals(executor)) {
      homes.remove(lane);
      residents.merge(home.id(), -1, Integer::sum);
    }
  }

  private boolean hasVacancy(Executor executor) {
    return residents.getOrDefault(executor.id(), 0) < executor.slots();
  }
}
