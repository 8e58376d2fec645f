<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="id">
<context>
    <name>Text</name>
    <message>
        <source>Shapes</source>
        <translation>Objek</translation>
    </message>
    <message>
        <source>Turn into</source>
        <translation>Jadikan</translation>
    </message>
    <message>
        <source>DXF plan</source>
        <translation>Denah DXF</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Impor</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Terapkan</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Batal</translation>
    </message>
    <message>
        <source>The file states no unit. Check the overall dimensions.</source>
        <translation>Berkas tidak menyebut satuan. Periksa ukuran keseluruhannya.</translation>
    </message>
    <message>
        <source>The file states %1, which is not used. Check the overall dimensions.</source>
        <translation>Berkas menyebut satuan %1, yang tidak dipakai. Periksa ukuran keseluruhannya.</translation>
    </message>
    <message>
        <source>The file states this unit. Check the overall dimensions.</source>
        <translation>Berkas menyebut satuan ini. Periksa ukuran keseluruhannya.</translation>
    </message>
    <message>
        <source>Unit of the drawing</source>
        <translation>Satuan gambar</translation>
    </message>
    <message>
        <source>Overall length along X</source>
        <translation>Panjang total arah X</translation>
    </message>
    <message>
        <source>Move along X</source>
        <translation>Geser arah X</translation>
    </message>
    <message>
        <source>Move along Y</source>
        <translation>Geser arah Y</translation>
    </message>
    <message>
        <source>Move the lower left corner to the origin</source>
        <translation>Geser sudut kiri bawah ke titik asal</translation>
    </message>
    <message>
        <source>Put it in</source>
        <translation>Masukkan ke</translation>
    </message>
    <message>
        <source>The open building</source>
        <translation>Gedung yang terbuka</translation>
    </message>
    <message>
        <source>A new building</source>
        <translation>Gedung baru</translation>
    </message>
    <message>
        <source>Number of storeys</source>
        <translation>Jumlah tingkat</translation>
    </message>
    <message>
        <source>Storey height</source>
        <translation>Tinggi tingkat</translation>
    </message>
    <message>
        <source>From storey</source>
        <translation>Dari tingkat</translation>
    </message>
    <message>
        <source>To storey</source>
        <translation>Sampai tingkat</translation>
    </message>
    <message>
        <source>Move columns onto the beam, wall or grid lines through them</source>
        <translation>Geser kolom ke sumbu balok, dinding, atau garis as yang melaluinya</translation>
    </message>
    <message>
        <source>This drawing takes the place of the present underlay.</source>
        <translation>Gambar ini menggantikan gambar latar yang sekarang.</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Denah</translation>
    </message>
    <message>
        <source>Drawing layer</source>
        <translation>Layer gambar</translation>
    </message>
</context>
</TS>
