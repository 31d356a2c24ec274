package dev.taut.io;

import dev.taut.problem.Posed;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** How the time to read a file grows with its rows. */
@State(Scope.Benchmark)
@Fork(1)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
public class ReadingBenchmark {
  @Param({"100000", "1000000"})
  public int rows;

  @Param({"batch.csv", "plan.csv", "batch.json", "batch.xlsx", "log.swf"})
  public String kind = "";

  private Given file = Given.text();

  @Setup
  public void write() {
    file =
        switch (kind) {
          case "batch.csv" ->
              Given.batch(
                  "Job,Processors,Run time",
                  lines(job -> "job" + job + "," + (1 + job % 8) + "," + job % 977 + ".5"));
          case "plan.csv" ->
              Given.plan(
                  "Task,Predecessors,Normal time,Crash time,Normal cost,Crash cost",
                  lines(
                      job ->
                          "T"
                              + job
                              + ","
                              + (job < 9 ? "" : "T" + job / 2 + ";T" + job / 3)
                              + ",9,4,100,"
                              + (200 + job % 977)));
          case "batch.json" ->
              Given.batch(
                  "{\"problem\": \"multiprocessor\", \"jobs\": [",
                  lines(
                      job ->
                          (job == 0 ? "" : ",")
                              + "{\"id\": \"job"
                              + job
                              + "\", \"size\": 2, \"duration\": "
                              + job % 977
                              + ".5}"),
                  "]}");
          case "batch.xlsx" ->
              new Given(
                      Books.of(
                          book ->
                              Books.sheet(
                                  book,
                                  "Jobs",
                                  ("id,size,duration\n" + lines(job -> job + ",2," + job % 977))
                                      .split("\n", -1))))
                  .with("machines", 8);
          default ->
              Given.batch(
                  lines(job -> job + " 0 0 " + job % 977 + " 4 -1 -1 4" + " -1".repeat(10)));
        };
  }

  @Benchmark
  public Posed<?> read() {
    return file.read();
  }

  private String lines(IntFunction<String> line) {
    return IntStream.range(0, rows).mapToObj(line).collect(Collectors.joining("\n"));
  }
}
