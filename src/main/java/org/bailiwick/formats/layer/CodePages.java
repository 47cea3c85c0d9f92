package org.bailiwick.formats.layer;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bailiwick.formats.source.TextFile;

/** The code pages that a dBASE header's language driver byte stands for. Its value 0x57 means only "the system's own". */
final class CodePages {
    private static final Map<String, List<Integer>> DRIVERS = Map.ofEntries(
            Map.entry("437", List.of(0x01, 0x09, 0x0B, 0x0D, 0x0F, 0x11, 0x15, 0x18, 0x19, 0x1B)),
            Map.entry("737", List.of(0x6A, 0x86)),
            Map.entry("850", List.of(0x02, 0x0A, 0x0E, 0x10, 0x12, 0x14, 0x16, 0x1A, 0x1D, 0x25, 0x37)),
            Map.entry("852", List.of(0x1F, 0x22, 0x23, 0x40, 0x64, 0x87)),
            Map.entry("857", List.of(0x6B, 0x88)),
            Map.entry("860", List.of(0x24)),
            Map.entry("861", List.of(0x67)),
            Map.entry("863", List.of(0x1C, 0x6C)),
            Map.entry("865", List.of(0x08, 0x17, 0x66)),
            Map.entry("866", List.of(0x26, 0x65)),
            Map.entry("874", List.of(0x50, 0x7C)),
            Map.entry("932", List.of(0x13, 0x7B)),
            Map.entry("936", List.of(0x4D, 0x7A)),
            Map.entry("949", List.of(0x4E, 0x79)),
            Map.entry("950", List.of(0x4F, 0x78)),
            Map.entry("1250", List.of(0xC8)),
            Map.entry("1251", List.of(0xC9)),
            Map.entry("1252", List.of(0x03, 0x58, 0x59)),
            Map.entry("1253", List.of(0xCB)),
            Map.entry("1254", List.of(0xCA)),
            Map.entry("1255", List.of(0x7D)),
            Map.entry("1256", List.of(0x7E)),
            Map.entry("1257", List.of(0xCC)),
            Map.entry("x-MacRoman", List.of(0x04)),
            Map.entry("x-MacCyrillic", List.of(0x96)),
            Map.entry("x-MacCentralEurope", List.of(0x97)),
            Map.entry("x-MacGreek", List.of(0x98)));

    private CodePages() {}

    static Optional<Charset> ofDriver(int driver) {
        return DRIVERS.entrySet().stream()
                .filter(page -> page.getValue().contains(driver))
                .findFirst()
                .flatMap(page -> TextFile.named(page.getKey()));
    }
}
