<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="id">
<context>
    <name>Text</name>
    <message>
        <source>Copy the chosen rows</source>
        <translation>Salin baris terpilih</translation>
    </message>
    <message>
        <source>Copy the whole table</source>
        <translation>Salin seluruh tabel</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>Kedaluwarsa</translation>
    </message>
    <message>
        <source>Results will appear here.</source>
        <translation>Hasil akan tampil di sini.</translation>
    </message>
    <message>
        <source>limit %1</source>
        <translation>batas %1</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Butir</translation>
    </message>
    <message>
        <source>Clause</source>
        <translation>Pasal</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Rumus</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>Angka</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Nilai</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Batas</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Satuan</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Kesimpulan</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Letak</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Keterangan</translation>
    </message>
    <message>
        <source>Save as XLSX or CSV…</source>
        <translation>Simpan sebagai XLSX atau CSV…</translation>
    </message>
</context>
</TS>
