package dev.shelfink.driver.sim;

import dev.shelfink.driver.sim.CommandTable.Length;
import dev.shelfink.panel.Command;
import dev.shelfink.panel.Controller;
import dev.shelfink.panel.Drive;
import dev.shelfink.panel.PanelSpec;
import dev.shelfink.panel.RamFormat;
import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** What all controllers share: the reset pin, BUSY, deep sleep, and commands with their data. */
abstract class Chip {
  private static final int NONE = -1;

  final Controller controller;
  final Drive drive;
  final RamFormat format;
  final Glass glass;
  final SplittableRandom noise = new SplittableRandom(1);

  /** The data last written with each command since the reset. */
  final Map<Integer, byte[]> registers = new HashMap<>();

  /** In milliseconds. */
  long now;

  boolean asleep;
  boolean highVoltage;
  double celsius = 22.5;

  private final Map<Integer, Length> table;
  private final ByteArrayOutputStream data = new ByteArrayOutputStream();
  private int code = NONE;
  private Length length = new Length(0, 0);
  private long busyUntil;
  private @Nullable Runnable whenDone;
  private boolean refreshing;
  private long resetSince = NONE;

  Chip(PanelSpec spec, Glass glass) {
    this.drive = spec.requireDrive();
    this.controller = drive.controller();
    this.format = spec.format();
    this.glass = glass;
    this.table = CommandTable.of(drive);
  }

  /** Carries out a command whose data is complete. */
  abstract void execute(int code, byte[] data);

  /** Puts all that the reset pin resets, but the registers, into its first state. */
  abstract void powerOn();

  /** The bytes that follow a read command. */
  byte[] answer(int code, int length) {
    throw new Misuse("command " + Command.name(code) + " gives nothing to read");
  }

  final void take(boolean isData, int value) {
    try {
      if (resetSince != NONE || asleep || isBusy()) {
        String state =
            resetSince != NONE
                ? "RES# is low"
                : asleep ? "in deep sleep, which only a reset ends" : "busy";
        throw new Misuse(
            (isData ? "data " : "command ") + Command.name(value) + " came while " + state);
      }
      if (isData) {
        Misuse.unless(code != NONE, "data came without a command");
        data.write(value);
      } else {
        endCommand();
        beginCommand(value);
      }
      if (data.size() > length.most()) {
        throw wrongLength();
      } else if (data.size() == length.most()) {
        run();
      }
    } catch (Misuse e) {
      code = NONE;
      throw e;
    }
  }

  private void beginCommand(int value) {
    String name = "command " + Command.name(value);
    Misuse.unless(!controller.programs(value), name + " programs the OTP, for good");
    Length known = table.get(value);
    if (known == null) {
      throw new Misuse(name + " is not in the table of the " + controller);
    }
    code = value;
    length = known;
    data.reset();
  }

  /** Data that may be shorter than its most ends only with the next command. */
  private void endCommand() {
    if (code != NONE && data.size() < length.least()) {
      throw wrongLength();
    } else if (code != NONE && data.size() < length.most()) {
      run();
    }
  }

  private void run() {
    byte[] bytes = data.toByteArray();
    registers.put(code, bytes);
    execute(code, bytes);
  }

  private Misuse wrongLength() {
    return new Misuse(
        "command "
            + Command.name(code)
            + " got "
            + data.size()
            + " bytes of data, but takes "
            + length);
  }

  final byte[] read(int count) {
    Misuse.unless(code != NONE, "a read came without a command");
    return answer(code, count);
  }

  final void setReset(boolean high) {
    if (!high && resetSince == NONE) {
      if (refreshing) {
        glass.spoil(noise);
      }
      resetSince = now;
      busyUntil = now;
      whenDone = null;
      refreshing = false;
      highVoltage = false;
      code = NONE;
    } else if (high && resetSince != NONE) {
      Misuse.unless(now > resetSince, "RES# was low for no time, and needs 200 µs");
      resetSince = NONE;
      asleep = false;
      registers.clear();
      powerOn();
      work(1, () -> {});
    }
  }

  final boolean isBusy() {
    return now < busyUntil;
  }

  /** Is busy for a while, and then does something. */
  final void work(int millis, Runnable result) {
    busyUntil = now + millis;
    whenDone = result;
  }

  /** As {@link #work}, but a reset in the meantime spoils the picture. */
  final void driveGlass(int millis, Runnable result) {
    refreshing = true;
    work(millis, result);
  }

  final void sleep() {
    Misuse.unless(!highVoltage, "deep sleep was entered with the high voltage on");
    asleep = true;
  }

  final void advance(int millis) {
    now += Math.max(0, millis);
    Runnable result = whenDone;
    if (result != null && !isBusy()) {
      whenDone = null;
      refreshing = false;
      result.run();
    }
  }

  /** One byte of a register, or its value after a reset. */
  final int register(int command, int index, int unset) {
    byte[] bytes = registers.get(command);
    return bytes == null || index >= bytes.length ? unset : bytes[index] & 0xFF;
  }

  /** A register that must not be left at its value after a reset. */
  final byte[] required(int command, String purpose) {
    byte[] bytes = registers.get(command);
    if (bytes == null) {
      throw new Misuse("command " + Command.name(command) + " has not set " + purpose);
    }
    return bytes;
  }

  /** Whether a panel file gives a plane the opposite of this chip's usual polarity. */
  final boolean isOpposite(int plane) {
    RamFormat usual = controller.format(format.width(), format.rows(), format.inks());
    return format.code(Glass.WHITE, plane) != usual.code(Glass.WHITE, plane);
  }
}
