import {
  AVRADC,
  AVRIOPort,
  AVRSPI,
  AVRTimer,
  AVRTWI,
  adcConfig,
  avrInstruction,
  PinState,
  portBConfig,
  spiConfig,
  timer0Config,
  twiConfig,
} from "avr8js";
import { Avr } from "./avr.js";

interface Panel {
  write(control: number, bytes: number[]): void;
}

/**
 * Runs firmware on an Uno with `panel` at 0x3C on I2C, and on SPI with D/C on 9 and CS on 10. The panel hears
 * from the cycle `wakesAt` on.
 */
export function runUno(firmware, panel: Panel, volts = 0, { cycles = 3_200_000, wakesAt = 0 } = {}): void {
  const { cpu } = new Avr(firmware);
  let bytes: number[] = [];
  new AVRTimer(cpu, timer0Config);
  new AVRADC(cpu, adcConfig).channelValues[0] = volts;

  const twi = new AVRTWI(cpu, twiConfig, 16e6);
  twi.eventHandler = {
    start: () => twi.completeStart(),
    connectToSlave: (address) => twi.completeConnect(address === 0x3c && cpu.cycles >= wakesAt),
    writeByte: (byte) => twi.completeWrite(bytes.push(byte) > 0),
    stop() {
      if (bytes.length > 0) panel.write(bytes[0], bytes.slice(1));
      bytes = [];
      twi.completeStop();
    },
  };

  const [spi, port] = [new AVRSPI(cpu, spiConfig, 16e6), new AVRIOPort(cpu, portBConfig)];
  const isHigh = (pin: number): boolean => port.pinState(pin - 8) === PinState.High;
  spi.onByte = (byte) => {
    if (!isHigh(10) && cpu.cycles >= wakesAt) bytes.push(byte);
    cpu.addClockEvent(() => spi.completeTransfer(0), spi.transferCycles);
  };
  port.addListener(() => {
    if (isHigh(10) && bytes.length > 0) panel.write(isHigh(9) ? 0x40 : 0x00, bytes.splice(0));
  });

  const step = avrInstruction;
  while (cpu.cycles < cycles) {
    step(cpu);
    cpu.tick();
  }
}
