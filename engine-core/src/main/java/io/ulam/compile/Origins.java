package io.ulam.compile;

import io.ulam.graph.Graph;
import java.util.Optional;

/** Names the formula that a node's {@link Graph#origin} stands for. */
public final class Origins {
  private final Slots slots;
  private final Sites sites;
  private final String source;

  Origins(Slots slots, Sites sites, String source) {
    this.slots = slots;
    this.sites = sites;
    this.source = source;
  }

  /** Its cell or name, as a key or a title. */
  public String name(int origin) {
    return slots.numbered(origin).map(slot -> slot.name(sites)).orElse(source);
  }

  /** The same as a place in a message, with the file. */
  public String where(int origin) {
    return slots.numbered(origin).map(slot -> slot.where(sites)).orElse(source);
  }

  /** The same as a site, unless it is a formula that stands in no cell. */
  public Optional<Site> site(int origin) {
    return slots.numbered(origin).filter(slot -> slot.title == null).map(slot -> slot.site);
  }
}
