package dev.shelfink.driver.linux;

/**
 * Numbers, sizes and offsets from the kernel's {@code spidev.h} and {@code gpio.h}. Every field
 * there has a fixed width and explicit padding, so these hold on 32-bit and 64-bit ARM and x86.
 */
final class Abi {
  static final int O_RDWR = 2;
  static final int O_CLOEXEC = 0x80000;

  static final int EPERM = 1;
  static final int ENOENT = 2;
  static final int EINTR = 4;
  static final int EACCES = 13;
  static final int EBUSY = 16;

  static final int SPI_IOC_MESSAGE_1 = 0x40206B00;
  static final int SPI_IOC_WR_MODE = 0x40016B01;
  static final int SPI_3WIRE = 0x10;

  // struct spi_ioc_transfer
  static final int TRANSFER_SIZE = 32;
  static final int TRANSFER_TX_BUF = 0;
  static final int TRANSFER_RX_BUF = 8;
  static final int TRANSFER_LEN = 16;
  static final int TRANSFER_SPEED_HZ = 20;
  static final int TRANSFER_BITS_PER_WORD = 26;
  static final int TRANSFER_CS_CHANGE = 27;

  static final int GPIO_GET_CHIPINFO_IOCTL = 0x8044B401;
  static final int GPIO_V2_GET_LINEINFO_IOCTL = 0xC100B405;
  static final int GPIO_V2_GET_LINE_IOCTL = 0xC250B407;
  static final int GPIO_V2_LINE_GET_VALUES_IOCTL = 0xC010B40E;
  static final int GPIO_V2_LINE_SET_VALUES_IOCTL = 0xC010B40F;
  static final int GPIO_V2_LINE_FLAG_INPUT = 1 << 2;
  static final int GPIO_V2_LINE_FLAG_OUTPUT = 1 << 3;
  static final int GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES = 2;

  // struct gpiochip_info
  static final int CHIP_SIZE = 68;
  static final int CHIP_LABEL = 32;
  static final int CHIP_LINES = 64;

  // struct gpio_v2_line_info
  static final int INFO_SIZE = 256;
  static final int INFO_CONSUMER = 32;
  static final int INFO_OFFSET = 64;

  // struct gpio_v2_line_request, with its config and that one's first attribute
  static final int REQUEST_SIZE = 592;
  static final int REQUEST_OFFSETS = 0;
  static final int REQUEST_CONSUMER = 256;
  static final int REQUEST_FLAGS = 288;
  static final int REQUEST_NUM_ATTRS = 296;
  static final int REQUEST_ATTR_ID = 320;
  static final int REQUEST_ATTR_VALUES = 328;
  static final int REQUEST_ATTR_MASK = 336;
  static final int REQUEST_NUM_LINES = 560;
  static final int REQUEST_FD = 588;

  // struct gpio_v2_line_values
  static final int VALUES_SIZE = 16;
  static final int VALUES_BITS = 0;
  static final int VALUES_MASK = 8;

  private Abi() {}
}
