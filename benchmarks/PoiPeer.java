import java.io.File;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;

/** Recalculates the wide workbook with Apache POI for some seconds, and prints its trials a second. */
final class PoiPeer {
  private PoiPeer() {}

  public static void main(String[] args) throws Exception {
    try (Workbook book = WorkbookFactory.create(new File(args[0]), null, true)) {
      double seconds = Double.parseDouble(args[1]);
      rate(book, seconds / 3); // Warms the JIT up.
      System.out.println(rate(book, seconds));
    }
  }

  private static double rate(Workbook book, double seconds) {
    Sheet sheet = book.getSheetAt(0);
    FormulaEvaluator evaluator = book.getCreationHelper().createFormulaEvaluator();
    long started = System.nanoTime();
    int trials = 0;
    for (; System.nanoTime() - started < seconds * 1e9; trials++) {
      evaluator.clearAllCachedResultValues();
      for (int row = 1; row <= 3; row++) {
        if (evaluator.evaluate(sheet.getRow(row).getCell(1)).getNumberValue() == 0 && row < 3) {
          throw new IllegalStateException("POI gave no number in row " + (row + 1));
        }
      }
    }
    return trials / ((System.nanoTime() - started) / 1e9);
  }
}
