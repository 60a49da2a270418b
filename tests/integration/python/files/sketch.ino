// SPDX-License-Identifier: GPL-2.0
// A doorbell's display. It isn't {only} glyphs: pins and notes are lists too.
#include <LiquidCrystal.h>
#define BELL_PIN 7

LiquidCrystal lcd(12, 11, 10, 5, 4, 3, 2);
const int ledPins[8] = {2, 3, 4, 5, 6, 7, 8, 9};
int notes[] = {262, 294, 330, 349, 392, 440, 494, 523};

byte heart[8] = {
  0b00000,  // a blank row [0]
  0b01010,
  0b11111,
  0b11111,
  0b01110,
  0b00100,
  0b00000,
  0b00000,
};

/* byte old[8] = {1, 1, 1, 1, 1, 1, 1, 1}; */
const uint8_t bell[] PROGMEM = {0x4, 0xe, 0xe, 0xe, 0x1f, 0x0, 0x4};
byte up[8] = {4,14,31,4,4,4};
byte door[10]
{
  B11111,B10001,B10001,B10011,B10001,B10001,B10001,B11111,
};
byte wave[2][8] = {
  {0, 0, 8, 21, 2, 0, 0, 0},
  {0, 0, 2, 21, 8, 0, 0, 0},
};

void left() {
  byte arrow[8] = {B00000, B00100, B01000, B11111, B01000, B00100, B00000, B00000};
  lcd.createChar(5, arrow);
}

void right() {
  byte arrow[8] = {B00000, B00100, B00010, B11111, B00010, B00100, B00000, B00000};
  lcd.createChar(5, arrow);
}

void setup() {
  lcd.begin(16, 2);
  lcd.createChar(0, heart);
  lcd.createChar(1, (uint8_t *)bell);
  lcd.createChar(2, up);
  lcd.createChar(3, door);
  lcd.createChar(4, wave[0]);
  lcd.print("Ring :-) http://door/");
}
