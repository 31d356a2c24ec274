package dev.taut.io.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.Taut;
import dev.taut.testing.Cli;
import dev.taut.testing.Outside;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mpxj.MPXJException;
import org.mpxj.ProjectFile;
import org.mpxj.Task;
import org.mpxj.cpm.CpmException;
import org.mpxj.cpm.MicrosoftScheduler;
import org.mpxj.mspdi.MSPDIReader;

class PlanTest {
  /** Monday 1 March 2027, with a holiday on the 3rd of every March. Kim digs and paints. */
  private static final String SHED =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <project name="Shed" version="3.2">
        <calendars><day-types><default-week id="1" name="default" sun="1" mon="0" tue="0" wed="0" thu="0" fri="0" sat="1"/></day-types>
          <date year="" month="3" date="3" type="HOLIDAY"/></calendars>
        <tasks><taskproperties/>
          <task id="0" name="Ground" start="2027-03-01" duration="5" complete="0">
            <task id="1" name="Dig &lt;b&gt;" start="2027-03-01" duration="3" complete="0"><depend id="2" type="2" difference="0"/></task>
            <task id="2" name="Pour" start="2027-03-05" duration="2" complete="0"/>
            <depend id="3" type="2" difference="1"/>
          </task>
          <task id="3" name="Walls" start="2027-03-10" duration="2" complete="0"/>
          <task id="4" name="Paint" start="2027-03-01" duration="7" complete="0"/>
        </tasks>
        <resources><resource id="0" name="Kim" function="Default:0"/></resources>
        <allocations><allocation task-id="1" resource-id="0" load="100.0"/><allocation task-id="4" resource-id="0" load="100.0"/></allocations>
        <vacations/><roles roleset-name="Default"/>
      </project>
      """;

  @TempDir private Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private double objective(Path plan, Object... flags) {
    Path result = folder.resolve("result.json");
    Outside.Ended ended =
        Cli.run(
            Stream.concat(Stream.of("solve", plan, "--output", result), Stream.of(flags))
                .toArray());
    assertEquals(0, ended.exit(), ended.err());
    return Taut.readResult(result).objective().orElseThrow();
  }

  @Test
  void aPlanIsLevelledAndGetsDates() throws IOException {
    Path plan = file("shed.gan", SHED);
    assertEquals(8, objective(plan, "--capacity", "Kim=2"));
    assertEquals(10, objective(plan));
    Path result = folder.resolve("result.json");
    assertTrue(Files.readString(result).contains("\"endDate\": \"2027-03-15\""));
    assertEquals(0, Cli.run("verify", plan, result).exit());
    assertEquals(
        1,
        Cli.run(
                "verify",
                plan,
                file("forged.json", Files.readString(result).replace("2027-03-15", "2027-03-12")))
            .exit());
    String summary = Cli.run("solve", plan).out();
    assertTrue(summary.contains("Paint") && summary.contains("Kim"), summary);
  }

  @Test
  void crashDataIsJoinedByName() throws IOException {
    Path plan = file("shed.gan", SHED);
    assertEquals(
        2 * 50,
        objective(
            plan,
            "--deadline",
            "2027-03-11",
            "--crash-data",
            file("crash.csv", "Task,Crash duration,Cost per day\npaint,1 wk,50\n")));
    Outside.Ended ended =
        Cli.run("solve", plan, "--crash-data", file("crash.csv", "Task,Crash duration\nPiant,5\n"));
    assertTrue(ended.exit() == 2 && ended.err().contains("\"Paint\""), ended.err());
  }

  @Test
  void theToolsOwnSchedulingKeepsOurDates() throws IOException, MPXJException, CpmException {
    Path written = folder.resolve("levelled.xml");
    assertEquals(0, Cli.run("solve", file("shed.gan", SHED), "--output", written).exit());
    ProjectFile plan = new MSPDIReader().read(written.toFile());
    Supplier<List<String>> dates =
        () ->
            plan.getTasks().stream()
                .map(task -> task.getName() + task.getStart() + task.getFinish())
                .toList();
    List<String> ours = dates.get();
    new MicrosoftScheduler().schedule(plan, plan.getProjectProperties().getStartDate());
    assertEquals(ours, dates.get());
    assertEquals(
        List.of("Dig <b>", "Pour"),
        plan.getChildTasks().get(0).getChildTasks().stream().map(Task::getName).toList());
    assertEquals(10, objective(written));
  }

  @Test
  void aLinkFromASummarysStartMeansItsEarliestTask() throws IOException {
    String sideBySide =
        SHED.replace("<depend id=\"2\" type=\"2\" difference=\"0\"/>", "")
            .replace("type=\"2\" difference=\"1\"", "type=\"1\" difference=\"8\"");
    assertEquals(10, objective(file("shed.gan", sideBySide)));
  }

  @Test
  void ganttProjectsOwnMarksMeanWhatTheyDoThere() throws IOException {
    String marked =
        SHED.replace(
                "</calendars>", "<date year='2027' month='3' date='4' type='NEUTRAL'/></calendars>")
            .replace(
                "name=\"Paint\"", "name='Paint' thirdDate='2027-04-01' thirdDate-constraint='0'")
            .replace(
                "<vacations/>",
                "<vacations><vacation start='2027-03-08' end='2027-03-10' resourceid='0'/></vacations>");
    Path plan = file("shed.gan", marked);
    assertEquals(10, objective(plan));
    String result = Files.readString(folder.resolve("result.json"));
    assertTrue(
        result.contains("\"endDate\": \"2027-03-15\"") && result.contains("days off"), result);
  }

  @Test
  void whatRemainsOfBegunWorkComesAfterTheStatusDateAndItsSummarysLinks() throws IOException {
    String plan =
        """
      <?xml version="1.0"?>
      <Project xmlns="http://schemas.microsoft.com/project">
      <StartDate>2027-03-01T08:00:00</StartDate><StatusDate>2027-03-05T17:00:00</StatusDate><Tasks>
      <Task><UID>1</UID><ID>1</ID><OutlineLevel>1</OutlineLevel><Duration>PT32H0M0S</Duration>
        <ActualStart>2027-03-01T08:00:00</ActualStart><RemainingDuration>PT24H0M0S</RemainingDuration></Task>
      <Task><UID>2</UID><ID>2</ID><OutlineLevel>1</OutlineLevel>
        <PredecessorLink><PredecessorUID>1</PredecessorUID><Type>1</Type></PredecessorLink></Task>
      <Task><UID>3</UID><ID>3</ID><OutlineLevel>2</OutlineLevel><Duration>PT8H0M0S</Duration>
        <ActualStart>2027-03-01T08:00:00</ActualStart><ActualFinish>2027-03-01T17:00:00</ActualFinish></Task>
      <Task><UID>4</UID><ID>4</ID><OutlineLevel>2</OutlineLevel><Duration>PT16H0M0S</Duration>
        <PredecessorLink><PredecessorUID>3</PredecessorUID><Type>1</Type></PredecessorLink></Task>
      </Tasks></Project>
      """;
    assertEquals(5 + 3 + 2, objective(file("begun.xml", plan)));
  }

  @Test
  void aDamagedOrUnsafeFileIsRefused() throws IOException {
    String entity =
        "<!DOCTYPE project [<!ENTITY x SYSTEM \""
            + file("secret.txt", "secret").toUri()
            + "\">]>\n<project name=\"&x;\"";
    Map.of(
            SHED.substring(0, 500),
            "damaged",
            SHED.replace("<project name=\"Shed\"", entity),
            "DOCTYPE",
            "<project>" + "<task id=\"1\">".repeat(5000),
            "nesting",
            "<?xml version=\"1.0\"?><html/>",
            "no plan",
            "ERMHDR\t8.0\n%T\tTASK\n",
            "cut short")
        .forEach(
            (text, cause) -> {
              Outside.Ended ended =
                  Cli.runWithInput(text.getBytes(StandardCharsets.UTF_8), "solve", "-");
              assertTrue(
                  ended.exit() == 2 && ended.out().isEmpty() && ended.err().contains(cause),
                  ended.toString());
            });
  }
}
