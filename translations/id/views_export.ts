<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="id">
<context>
    <name>Text</name>
    <message>
        <source>Export</source>
        <translation>Ekspor</translation>
    </message>
    <message>
        <source>Excel workbooks</source>
        <translation>Buku kerja Excel</translation>
    </message>
    <message>
        <source>CSV text</source>
        <translation>Teks CSV</translation>
    </message>
    <message>
        <source>OpenSeesPy script: pushover</source>
        <translation>Skrip OpenSeesPy: pushover</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Arah</translation>
    </message>
    <message>
        <source>Load pattern</source>
        <translation>Pola beban</translation>
    </message>
    <message>
        <source>Roof drift</source>
        <translation>Simpangan atap</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Jumlah langkah</translation>
    </message>
    <message>
        <source>The script needs Python with OpenSeesPy, and prints the capacity curve.</source>
        <translation>Skrip ini memerlukan Python dengan OpenSeesPy, dan mencetak kurva kapasitas.</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>Simpan sebagai…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Batal</translation>
    </message>
    <message>
        <source>Pushover</source>
        <translation>Pushover</translation>
    </message>
    <message>
        <source>The chapter &quot;%1&quot; was not run. %2</source>
        <translation>Bab &quot;%1&quot; tidak dijalankan. %2</translation>
    </message>
    <message>
        <source>Step %1: roof %2 m, base shear %3 kN</source>
        <translation>Langkah %1: atap %2 m, geser dasar %3 kN</translation>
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
        <source>%1 (chart)</source>
        <translation>%1 (grafik)</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Seri</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabel</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Catatan</translation>
    </message>
    <message>
        <source>%1: a file of tables must end in .xlsx or .csv.</source>
        <translation>%1: berkas tabel harus berakhiran .xlsx atau .csv.</translation>
    </message>
    <message>
        <source>The table &quot;%1&quot; has more rows than a worksheet holds. Save it as CSV.</source>
        <translation>Baris tabel &quot;%1&quot; melebihi daya tampung lembar kerja. Simpan sebagai CSV.</translation>
    </message>
    <message>
        <source>The workbook could not be made (%1). Free some space in the temporary folder, or save the tables as CSV.</source>
        <translation>Buku kerja tidak dapat dibuat (%1). Kosongkan ruang di folder sementara, atau simpan tabel sebagai CSV.</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Daftar isi</translation>
    </message>
    <message>
        <source>Worksheet</source>
        <translation>Lembar kerja</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Catatan</translation>
    </message>
    <message>
        <source>The nonlinear script cannot represent %1: it takes reinforced-concrete members from floor to floor with no offsets, rigid floors, and supports at the base. Export the linear script.</source>
        <translation>Skrip nonlinier tidak dapat memodelkan %1: skrip ini hanya menerima elemen beton bertulang dari lantai ke lantai tanpa offset, lantai kaku, dan tumpuan di dasar. Ekspor skrip liniernya.</translation>
    </message>
</context>
</TS>
