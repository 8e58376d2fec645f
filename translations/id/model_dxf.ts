<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="id">
<context>
    <name>Text</name>
    <message>
        <source>These layers have %1 points, and an underlay may have %2. Choose fewer layers.</source>
        <translation>Layer-layer ini memuat %1 titik, sedangkan gambar latar paling banyak %2. Pilih lebih sedikit layer.</translation>
    </message>
    <message>
        <source>At this scale the drawing is %1 m across and lies %2 m from the origin. Check the unit, or leave out the layers that lie far from the plan.</source>
        <translation>Pada skala ini lebar gambar %1 m dan letaknya %2 m dari titik asal. Periksa satuannya, atau tinggalkan layer yang jauh dari denah.</translation>
    </message>
    <message>
        <source>By line %1 the drawing has more than %2 points, with its blocks in place. Save only the structural plan as a DXF of its own.</source>
        <translation>Sampai baris %1 gambar sudah memuat lebih dari %2 titik, termasuk isi bloknya. Simpan denah struktur saja sebagai DXF tersendiri.</translation>
    </message>
    <message>
        <source>The model space has no lines, circles or points. Draw the plan there, bind any external references, and save it as DXF again.</source>
        <translation>Ruang model tidak memuat garis, lingkaran, atau titik. Gambar denah di sana, ikat referensi eksternalnya, lalu simpan lagi sebagai DXF.</translation>
    </message>
    <message>
        <source>By line %1 the drawing uses more than %2 layers. Save only the structural plan as a DXF of its own.</source>
        <translation>Sampai baris %1 gambar sudah memakai lebih dari %2 layer. Simpan denah struktur saja sebagai DXF tersendiri.</translation>
    </message>
    <message>
        <source>Line %1 inserts the block &quot;%2&quot;, which the file does not define. Save the whole drawing as DXF again.</source>
        <translation>Baris %1 menyisipkan blok &quot;%2&quot; yang tidak didefinisikan dalam berkas. Simpan lagi seluruh gambar sebagai DXF.</translation>
    </message>
    <message>
        <source>At line %1 a block holds itself, or blocks lie more than %2 deep in each other. Explode them, and save the drawing as DXF again.</source>
        <translation>Pada baris %1 sebuah blok memuat dirinya sendiri, atau blok bersarang lebih dari %2 lapis. Uraikan (explode) blok itu, lalu simpan lagi gambar sebagai DXF.</translation>
    </message>
    <message>
        <source>What line %1 draws lies impossibly far away. Delete it, and save the drawing as DXF again.</source>
        <translation>Objek pada baris %1 terletak terlalu jauh. Hapus objek itu, lalu simpan lagi gambar sebagai DXF.</translation>
    </message>
    <message>
        <source>Not read: %1.</source>
        <translation>Tidak dibaca: %1.</translation>
    </message>
    <message>
        <source>Line 1 does not begin a DXF drawing. In the CAD program, save the plan as DXF.</source>
        <translation>Baris 1 bukan awal gambar DXF. Simpan denah sebagai DXF dari program CAD.</translation>
    </message>
    <message>
        <source>Line %1 should hold a number, but reads &quot;%2&quot;. Save the drawing as DXF again.</source>
        <translation>Baris %1 seharusnya berisi angka, tetapi isinya &quot;%2&quot;. Simpan lagi gambar sebagai DXF.</translation>
    </message>
    <message>
        <source>This is a binary DXF. In the CAD program, save the plan as an ASCII DXF.</source>
        <translation>Ini DXF biner. Simpan denah sebagai DXF ASCII dari program CAD.</translation>
    </message>
    <message>
        <source>This is a DWG drawing. In the CAD program, save the plan as DXF.</source>
        <translation>Ini gambar DWG. Simpan denah sebagai DXF dari program CAD.</translation>
    </message>
    <message>
        <source>Line %1 should hold a DXF group code, but reads &quot;%2&quot;. Save the drawing as DXF again.</source>
        <translation>Baris %1 seharusnya berisi kode grup DXF, tetapi isinya &quot;%2&quot;. Simpan lagi gambar sebagai DXF.</translation>
    </message>
    <message>
        <source>The drawing is cut off at line %1. Get the file again.</source>
        <translation>Gambar terpotong pada baris %1. Ambil lagi berkasnya.</translation>
    </message>
    <message>
        <source>With layer %1 there are more than %2 points to turn into members of one kind. Choose a layer that holds only the structure.</source>
        <translation>Dengan layer %1 ada lebih dari %2 titik yang harus dijadikan elemen sejenis. Pilih layer yang hanya memuat struktur.</translation>
    </message>
    <message>
        <source>Grid lines left out because they are not along X or Y: %1.</source>
        <translation>Garis as yang ditinggalkan karena tidak searah X atau Y: %1.</translation>
    </message>
    <message>
        <source>Lines left out because no other face runs beside them: %1.</source>
        <translation>Garis yang ditinggalkan karena tidak ada sisi lain yang sejajar: %1.</translation>
    </message>
    <message>
        <source>Columns moved onto the lines or columns within them: %1, by up to %2 m.</source>
        <translation>Kolom yang digeser ke garis atau kolom di dalamnya: %1, paling jauh %2 m.</translation>
    </message>
    <message>
        <source>Underlay only</source>
        <translation>Latar saja</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Garis as</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Kolom</translation>
    </message>
    <message>
        <source>Beams: centre lines</source>
        <translation>Balok: garis sumbu</translation>
    </message>
    <message>
        <source>Beams: two faces</source>
        <translation>Balok: dua sisi</translation>
    </message>
    <message>
        <source>Walls: centre lines</source>
        <translation>Dinding: garis sumbu</translation>
    </message>
    <message>
        <source>Walls: two faces</source>
        <translation>Dinding: dua sisi</translation>
    </message>
    <message>
        <source>Grid lines: %1 · Columns: %2 · Beams: %3 · Walls: %4</source>
        <translation>Garis as: %1 · Kolom: %2 · Balok: %3 · Dinding: %4</translation>
    </message>
    <message>
        <source>Shapes left out because they are no rectangle or circle 0.1 to 3 m across: %1.</source>
        <translation>Bentuk yang ditinggalkan karena bukan persegi panjang atau lingkaran berukuran 0,1 sampai 3 m: %1.</translation>
    </message>
    <message>
        <source>Members drawn with no size, which take the first section of their kind: %1.</source>
        <translation>Elemen yang digambar tanpa ukuran dan memakai penampang pertama dari jenisnya: %1.</translation>
    </message>
    <message>
        <source>A plan gives no depths: a new beam section is twice as deep as it is wide.</source>
        <translation>Denah tidak memuat tinggi balok: tinggi penampang balok baru diambil dua kali lebarnya.</translation>
    </message>
</context>
</TS>
