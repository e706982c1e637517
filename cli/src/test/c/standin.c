/*
 * A stand-in for spidev and the GPIO character device, loaded with LD_PRELOAD. It reads the
 * structures through the kernel's own headers, refuses what the kernel would, and logs the wires
 * to $STANDIN_LOG. No path of a real SPI or GPIO device is ever passed on to the system.
 *
 * gpiochip0 is some other chip and gpiochip4 the header, with D/C 25, reset 17 and BUSY 24 of a
 * Solomon controller. $STANDIN_FAULT picks a fault, and $STANDIN_BUFSIZ sets bufsiz.
 */
#define _GNU_SOURCE
#undef _FORTIFY_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <linux/spi/spidev.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <unistd.h>

enum kind { REAL, SPI, OTHER_CHIP, HEADER_CHIP, LINE };
enum { DC = 25, RESET = 17, BUSY = 24, LINES = 54, FDS = 4096 };

static struct { enum kind kind; unsigned pin; int output; } fds[FDS];
static int level[LINES], taken[LINES];
static unsigned mode = SPI_MODE_3; /* as another program may have left it */
static int selected, busy_polls, command = -1, stages, read_ram, transfers;
static unsigned char ram[2][1 << 16];
static size_t position;

/* A test looks this up before it opens anything. */
int standin_present(void) { return 1; }

static int fault(const char *name) {
  const char *chosen = getenv("STANDIN_FAULT");
  return chosen && !strcmp(chosen, name);
}

static unsigned bufsiz(void) {
  return getenv("STANDIN_BUFSIZ") ? atoi(getenv("STANDIN_BUFSIZ")) : 4096;
}

static int fail(int code) {
  errno = code;
  return -1;
}

static void note(const char *format, ...) {
  static int log = -1;
  if (log < 0) {
    int flags = O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC;
    log = syscall(SYS_openat, AT_FDCWD, getenv("STANDIN_LOG"), flags, 0600);
  }
  va_list args;
  va_start(args, format);
  vdprintf(log, format, args);
  va_end(args);
}

static int fake(enum kind kind) {
  int fd = memfd_create("standin", MFD_CLOEXEC);
  if (fd < 0 || fd >= FDS) abort();
  fds[fd].kind = kind;
  note("open\n");
  return fd;
}

static int open_any(const char *path, int flags, int permissions) {
  if (strstr(path, "/spidev/parameters/bufsiz")) {
    int fd = memfd_create("bufsiz", MFD_CLOEXEC);
    dprintf(fd, "%u\n", bufsiz());
    lseek(fd, 0, SEEK_SET);
    return fd;
  }
  if (!strncmp(path, "/dev/spidev", 11)) {
    if (strcmp(path, "/dev/spidev0.0") || fault("no-spi")) return fail(ENOENT);
    if (!(flags & O_CLOEXEC)) return fail(EINVAL);
    return fault("spi-denied") ? fail(EACCES) : fake(SPI);
  }
  if (!strncmp(path, "/dev/gpiochip", 13)) {
    int header = !strcmp(path + 13, "4") && !fault("no-header");
    if (!header && strcmp(path + 13, "0")) return fail(ENOENT);
    return fault("gpio-denied") ? fail(EACCES) : fake(header ? HEADER_CHIP : OTHER_CHIP);
  }
  return syscall(SYS_openat, AT_FDCWD, path, flags, permissions);
}

int open(const char *path, int flags, ...) {
  va_list args;
  va_start(args, flags);
  int permissions = va_arg(args, int);
  va_end(args);
  return open_any(path, flags, permissions);
}

int open64(const char *path, int flags, ...) __attribute__((alias("open")));

int close(int fd) {
  if (fd >= 0 && fd < FDS && fds[fd].kind != REAL) {
    if (fds[fd].kind == LINE) taken[fds[fd].pin] = 0;
    fds[fd].kind = REAL;
    note("close\n");
  }
  return syscall(SYS_close, fd);
}

/* Just enough of a controller for BUSY and for reads. */
static void take(int data, int byte) {
  if (!data) {
    command = byte;
    position = 0;
    if (byte == 0x12 || byte == 0x14 || byte == 0x15 || byte == 0x20) busy_polls = 3;
    if (byte == 0x20 && (stages & 0x04) && fault("endless")) {
      busy_polls = 1 << 30;
      note("refreshing\n");
    }
  } else if (command == 0x22) {
    stages = byte;
  } else if (command == 0x41) {
    read_ram = byte & 1;
  } else if ((command == 0x24 || command == 0x26) && position < sizeof ram[0]) {
    ram[command == 0x26][position++] = byte;
  }
}

static unsigned char give(void) {
  size_t at = position++;
  if (command == 0x27) return at ? ram[read_ram][(at - 1) % sizeof ram[0]] : 0x5A;
  if (command == 0x1B) return at ? 0x40 : 0x19;
  return command == 0x2F ? 0x01 : at;
}

static int transfer(const struct spi_ioc_transfer *t) {
  unsigned char *bytes = (unsigned char *)(uintptr_t)(t->tx_buf | t->rx_buf);
  if ((t->len + 127) / 128 * 128 > bufsiz()) return fail(EMSGSIZE); /* as on arm64 */
  if (t->bits_per_word != 8 || !t->speed_hz || !t->tx_buf == !t->rx_buf || (mode & ~SPI_3WIRE) ||
      t->delay_usecs || t->tx_nbits || t->rx_nbits || t->pad)
    return fail(EINVAL);
  if (++transfers == 20 && fault("io-error")) return fail(EIO);
  if (transfers % 3 == 0 && fault("signals")) return fail(EINTR);
  if (t->rx_buf) {
    int answers = (mode & SPI_3WIRE) && selected && (level[DC] || !taken[DC]);
    for (unsigned i = 0; i < t->len; i++) bytes[i] = answers ? give() : 0;
    note("read %u\n", t->speed_hz);
  } else {
    char *hex = calloc(t->len + 1, 2);
    for (unsigned i = 0; i < t->len; i++) sprintf(hex + 2 * i, "%02x", bytes[i]);
    note("write %u %d %s\n", t->speed_hz, level[DC], hex);
    free(hex);
    for (unsigned i = 0; taken[DC] && i < t->len; i++) take(level[DC], bytes[i]);
    for (unsigned bit = 0; !taken[DC] && bit + 9 <= 8 * t->len; bit += 9) {
      int word = (bytes[bit / 8] << 8 | bytes[bit / 8 + 1]) >> (7 - bit % 8);
      take(word >> 8 & 1, word & 0xFF);
    }
  }
  selected = t->cs_change;
  return t->len;
}

static int request_line(struct gpio_v2_line_request *r) {
  static const unsigned char zeros[sizeof r->padding];
  unsigned pin = r->offsets[0];
  int output = r->config.flags == GPIO_V2_LINE_FLAG_OUTPUT;
  if (r->num_lines != 1 || pin >= LINES || memcmp(r->padding, zeros, sizeof zeros) ||
      memcmp(r->config.padding, zeros, sizeof zeros) ||
      (!output && r->config.flags != GPIO_V2_LINE_FLAG_INPUT))
    return fail(EINVAL);
  if (taken[pin] || (pin == RESET && fault("pin-in-use"))) return fail(EBUSY);
  const struct gpio_v2_line_config_attribute *first = &r->config.attrs[0];
  level[pin] = r->config.num_attrs == 1 && first->attr.id == GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES &&
               (first->attr.values & first->mask & 1);
  taken[pin] = 1;
  r->fd = fake(LINE);
  fds[r->fd].pin = pin;
  fds[r->fd].output = output;
  note("line %u %s %s\n", pin, !output ? "input" : level[pin] ? "high" : "low", r->consumer);
  return 0;
}

static int chip_ioctl(enum kind kind, unsigned long request, void *argument) {
  if (request == GPIO_GET_CHIPINFO_IOCTL) {
    struct gpiochip_info info = {"gpiochip", "gpio-brcmstb", LINES};
    if (kind == HEADER_CHIP) strcpy(info.label, "pinctrl-rp1");
    memcpy(argument, &info, sizeof info);
    return 0;
  }
  if (request == GPIO_V2_GET_LINEINFO_IOCTL) {
    struct gpio_v2_line_info *info = argument;
    strcpy(info->consumer, info->offset == RESET ? "w1-gpio" : "");
    return 0;
  }
  return request == GPIO_V2_GET_LINE_IOCTL && kind == HEADER_CHIP ? request_line(argument)
                                                                  : fail(ENOTTY);
}

static int line_ioctl(int fd, unsigned long request, struct gpio_v2_line_values *values) {
  unsigned pin = fds[fd].pin;
  if (values->mask != 1) return fail(EINVAL);
  if (request == GPIO_V2_LINE_GET_VALUES_IOCTL) {
    int busy = busy_polls > 0 && busy_polls--;
    values->bits = pin == BUSY && busy && !fault("no-busy");
    return 0;
  }
  if (request != GPIO_V2_LINE_SET_VALUES_IOCTL) return fail(ENOTTY);
  if (!fds[fd].output) return fail(EPERM);
  level[pin] = values->bits & 1;
  if (pin == RESET) {
    busy_polls = 0;
    note("reset %d\n", level[pin]);
  }
  return 0;
}

int ioctl(int fd, unsigned long request, ...) {
  va_list args;
  va_start(args, request);
  void *argument = va_arg(args, void *);
  va_end(args);
  enum kind kind = fd >= 0 && fd < FDS ? fds[fd].kind : REAL;
  if (kind == REAL) return syscall(SYS_ioctl, fd, request, argument);
  if (kind == LINE) return line_ioctl(fd, request, argument);
  if (kind != SPI) return chip_ioctl(kind, request, argument);
  if (request == SPI_IOC_MESSAGE(1)) return transfer(argument);
  if (request != SPI_IOC_WR_MODE) return fail(ENOTTY);
  if ((*(unsigned char *)argument & SPI_3WIRE) && fault("one-way")) return fail(EINVAL);
  mode = *(unsigned char *)argument;
  selected = 0;
  return 0;
}
