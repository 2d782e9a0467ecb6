import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.hdfs.MiniDFSCluster;

/**
 * An HDFS on loopback, which keeps its blocks in the folder that it is given. It prints its URI, and
 * then answers each line of its input with one line, until the input ends. Tabs separate the words.
 */
public final class Hdfs {
  private Hdfs() {}

  public static void main(String[] args) throws IOException {
    try (MiniDFSCluster cluster =
        new MiniDFSCluster.Builder(new Configuration(), new File(args[0])).build()) {
      System.out.println("hdfs://127.0.0.1:" + cluster.getNameNodePort());
      BufferedReader in =
          new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
      for (String line; (line = in.readLine()) != null; ) {
        System.out.println(String.join("\t", answer(cluster.getFileSystem(), line.split("\t"))));
      }
    }
  }

  private static List<String> answer(FileSystem files, String[] words) throws IOException {
    List<String> names = new ArrayList<>();
    switch (words[0]) {
      case "put" -> files.copyFromLocalFile(new Path(words[1]), new Path(words[2]));
      case "get" -> files.copyToLocalFile(false, new Path(words[1]), new Path(words[2]), true);
      case "list" -> {
        if (files.exists(new Path(words[1]))) {
          for (FileStatus child : files.listStatus(new Path(words[1]))) {
            names.add(child.getPath().getName());
          }
        }
      }
      default -> throw new IllegalArgumentException(words[0]);
    }
    return names;
  }
}
