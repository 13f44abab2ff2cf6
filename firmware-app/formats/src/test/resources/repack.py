"""Repacks simply packed GRIB2 in the complex way, with NCEP's own library: repack.py ORDER MISSING < IN > OUT.

ORDER of the differences is 0, 1 or 2. With MISSING 1, the first node of each field is missing.
"""
import ctypes
import ctypes.util
import struct
import sys

g2c = ctypes.CDLL(ctypes.util.find_library("g2c"))
order, missing = int(sys.argv[1]), int(sys.argv[2])
ABSENT = 9.999e20
OCTETS = [4, 2, 2, 1, 1, 1, 1, 4, 4, 4, 1, 1, 4, 1, 4, 1] + [1, 1] * (order > 0)


def signed(octets):
    value = int.from_bytes(octets, "big")
    return -(value & 0x7FFF) if value & 0x8000 else value


def section(number, body):
    return struct.pack(">IB", 5 + len(body), number) + body


def repacked(five, seven):
    count = ctypes.c_int64(int.from_bytes(five[5:9], "big"))
    template = (ctypes.c_int64 * 18)(int.from_bytes(five[11:15], "big"), signed(five[15:17]), signed(five[17:19]), five[19])
    values = (ctypes.c_float * count.value)()
    g2c.simunpack(seven[5:], template, count, values)
    template[6], template[7], template[16] = missing, struct.unpack(">I", struct.pack(">f", ABSENT))[0], order
    values[0] = ABSENT if missing else values[0]
    packed, length = ctypes.create_string_buffer(8 * count.value + 1000), ctypes.c_int64()
    number = 3 if order else 2
    g2c.cmplxpack(values, count, ctypes.c_int64(number), template, packed, ctypes.byref(length))
    fields = b"".join(
        (0x8000 - value if size == 2 and value < 0 else value % (1 << 8 * size)).to_bytes(size, "big")
        for value, size in zip(template, OCTETS))
    return section(5, five[5:9] + struct.pack(">H", number) + fields), section(7, packed.raw[:length.value])


while indicator := sys.stdin.buffer.read(16):
    rest, sections = sys.stdin.buffer.read(int.from_bytes(indicator[8:], "big") - 16), {}
    while rest != b"7777":
        size = int.from_bytes(rest[:4], "big")
        sections[rest[4]], rest = rest[:size], rest[size:]
    sections[5], sections[7] = repacked(sections[5], sections[7])
    body = b"".join(sections.values()) + b"7777"
    sys.stdout.buffer.write(indicator[:8] + struct.pack(">Q", 16 + len(body)) + body)
