package io.ulam.library;

import io.ulam.sip.ListedSip;
import io.ulam.sip.Sip;
import java.util.Objects;

/** A column of a library. A thread reads only the pages that hold the trials it asks for. */
final class StoredSip implements Sip {
  private static final long serialVersionUID = 1;

  private final PartFiles files;
  private final int column;
  private final String title;

  private final boolean travels;
  private final PerThread<Page> pages = new PerThread<>();

  /** If it travels, another machine is sent its values, and not where to read them. */
  StoredSip(PartFiles files, int column, String title, boolean travels) {
    this.travels = travels;
    this.files = files;
    this.column = column;
    this.title = title;
  }

  @Override
  public long trials() {
    return files.trials();
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public void fill(long firstTrial, int count, double[] into, int offset) {
    Objects.checkFromIndexSize(firstTrial, count, trials());
    Page page = pages.get(Page::new);
    for (int done = 0; done < count; ) {
      if (!page.holds(firstTrial + done)) {
        page.load(files.chunkOf(column, firstTrial + done));
      }
      done += page.copy(firstTrial + done, count - done, into, offset + done);
    }
  }

  private Object writeReplace() {
    if (!travels) {
      return this;
    }
    double[] values = new double[Math.toIntExact(trials())];
    fill(0, values.length, values, 0);
    return new ListedSip(title, values);
  }
}
