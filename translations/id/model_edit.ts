<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="id">
<context>
    <name>Text</name>
    <message>
        <source>The building has no storeys yet. Add one first.</source>
        <translation>Gedung belum mempunyai tingkat. Tambahkan satu tingkat dahulu.</translation>
    </message>
    <message>
        <source>An opening needs a width and a height above zero.</source>
        <translation>Lebar dan tinggi bukaan harus lebih dari nol.</translation>
    </message>
    <message>
        <source>The opening does not fit there in wall %1. Make it narrower, or choose another place.</source>
        <translation>Bukaan tidak muat di situ pada dinding %1. Persempit bukaan, atau pilih tempat lain.</translation>
    </message>
    <message>
        <source>The opening reaches the top of storey %1. Make it lower, or use a coupling beam.</source>
        <translation>Bukaan mencapai puncak tingkat %1. Rendahkan bukaan, atau gunakan balok kopel.</translation>
    </message>
    <message>
        <source>There is a grid line at %1 m already.</source>
        <translation>Sudah ada garis as pada %1 m.</translation>
    </message>
    <message>
        <source>Grid line %1 must stay beyond line %2.</source>
        <translation>Garis as %1 harus tetap berada setelah garis %2.</translation>
    </message>
    <message>
        <source>A name cannot be empty.</source>
        <translation>Nama tidak boleh kosong.</translation>
    </message>
    <message>
        <source>The name %1 is taken. Choose a different one.</source>
        <translation>Nama %1 sudah dipakai. Pilih nama lain.</translation>
    </message>
    <message>
        <source>Brick</source>
        <translation>Bata</translation>
    </message>
    <message>
        <source>Concrete</source>
        <translation>Beton</translation>
    </message>
    <message>
        <source>Rebar</source>
        <translation>Tulangan</translation>
    </message>
    <message>
        <source>Section %1 is in use. Give its members another section of the same type first.</source>
        <translation>Penampang %1 sedang dipakai. Ganti dahulu penampang elemennya dengan penampang lain yang sejenis.</translation>
    </message>
    <message>
        <source>Material %1 is in use. Give its sections another material of the same type first.</source>
        <translation>Material %1 sedang dipakai. Ganti dahulu material penampangnya dengan material lain yang sejenis.</translation>
    </message>
    <message>
        <source>A member needs two different ends.</source>
        <translation>Kedua ujung elemen harus berbeda.</translation>
    </message>
    <message>
        <source>The outline crosses itself. Take its corners in order.</source>
        <translation>Garis tepi memotong dirinya sendiri. Tentukan sudut-sudutnya secara berurutan.</translation>
    </message>
    <message>
        <source>The outline encloses no area.</source>
        <translation>Garis tepi tidak melingkupi luasan.</translation>
    </message>
    <message>
        <source>Wall %1 would be too short for its openings. Move or remove them first.</source>
        <translation>Dinding %1 akan terlalu pendek untuk bukaannya. Pindahkan atau hapus bukaannya dahulu.</translation>
    </message>
    <message>
        <source>An id cannot be empty or contain @. Type one such as C12.</source>
        <translation>ID tidak boleh kosong atau memuat @. Ketik misalnya C12.</translation>
    </message>
    <message>
        <source>Another member has the id %1. Choose a different one.</source>
        <translation>ID %1 sudah dipakai elemen lain. Pilih ID lain.</translation>
    </message>
    <message>
        <source>A building may have at most %1 storeys.</source>
        <translation>Gedung boleh mempunyai paling banyak %1 tingkat.</translation>
    </message>
    <message>
        <source>A building needs at least one storey.</source>
        <translation>Gedung memerlukan sedikitnya satu tingkat.</translation>
    </message>
    <message>
        <source>A storey&apos;s name cannot be empty or contain @ or two full stops.</source>
        <translation>Nama tingkat tidak boleh kosong atau memuat @ maupun dua titik berurutan.</translation>
    </message>
    <message>
        <source>Another storey is called %1. Choose a different name.</source>
        <translation>Sudah ada tingkat bernama %1. Pilih nama lain.</translation>
    </message>
    <message>
        <source>%1 would lie on top of %2. Choose another place.</source>
        <translation>%1 akan berimpit dengan %2. Pilih tempat lain.</translation>
    </message>
    <message>
        <source>That would make more than %1 members at once. Ask for fewer copies.</source>
        <translation>Perintah ini akan membuat lebih dari %1 elemen sekaligus. Kurangi jumlah salinan.</translation>
    </message>
    <message>
        <source>There is no variant “%1”. Use one of: %2.</source>
        <translation>Tidak ada varian “%1”. Gunakan salah satu dari: %2.</translation>
    </message>
    <message>
        <source>Give it a name of its own.</source>
        <translation>Beri nama yang belum dipakai.</translation>
    </message>
    <message>
        <source>The only variant cannot be deleted.</source>
        <translation>Satu-satunya varian tidak dapat dihapus.</translation>
    </message>
    <message>
        <source>Wall %1 is of part height, and takes no openings.</source>
        <translation>Dinding %1 tidak setinggi tingkat, sehingga tidak dapat diberi bukaan.</translation>
    </message>
    <message>
        <source>Steel</source>
        <translation>Baja</translation>
    </message>
</context>
</TS>
