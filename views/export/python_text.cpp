#include "views/export/python_text.h"

#include "model/file/text_file.h"

#include <QCoreApplication>

namespace kokoh {
namespace {

/// To a micrometre: OpenSees ties a node to a rigid floor only if their heights are the very same number.
QString pyPlace(int node, Vector3 position) {
    const auto rounded = [](Metres length) { return pyNumber(std::round(length * 1e6) / 1e6, 15); };
    return pyTuple({pyNode(node), rounded(position.x), rounded(position.y), rounded(position.z)});
}

void listHeld(QStringList& rows, int node, const std::array<bool, 6>& held) {
    QStringList flags;
    for (const bool flag : held)
        flags << (flag ? "1" : "0");
    if (flags.contains("1"))
        rows << pyTuple({pyNode(node), pyTuple(flags)});
}

QString pyNodeList(const std::vector<int>& nodes) {
    constexpr std::size_t nodesALine = 18;
    QString text = "[";
    for (std::size_t i = 0; i < nodes.size(); ++i)
        text += (i % nodesALine == 0 ? "\n        " : " ") + pyNode(nodes[i]) + ',';
    return text + ']';
}

} // namespace

QString pyNumber(double value, int digits) {
    const QString text = QString::number(value + 0.0, 'g', digits);
    return text.contains('.') || text.contains('e') ? text : text + ".0";
}

QString pyText(const QString& text) {
    QString literal = "\"";
    for (const uint letter : text.toUcs4()) {
        if (letter == '"' || letter == '\\')
            literal += QLatin1Char('\\') + QString(QChar(letter));
        else if (letter >= ' ' && letter <= '~')
            literal += QChar(letter);
        else
            literal +=
                QString(letter > 0xFFFF ? "\\U%1" : "\\u%1").arg(letter, letter > 0xFFFF ? 8 : 4, 16, QChar('0'));
    }
    return literal + '"';
}

QString pyTuple(const QStringList& items) {
    return '(' + items.join(", ") + (items.size() == 1 ? ",)" : ")");
}

QString pyNumbers(std::initializer_list<double> values) {
    QStringList items;
    for (const double value : values)
        items << pyNumber(value);
    return pyTuple(items);
}

QString pyVector(Vector3 vector) {
    const auto clean = [](double part) { return std::abs(part) < 1e-12 ? 0 : part; };
    return pyNumbers({clean(vector.x), clean(vector.y), clean(vector.z)});
}

QString pyNode(int node) {
    return QString::number(node + 1);
}

QString pyReleases(const Releases& releases, const char* major, const char* minor) {
    QStringList items;
    for (const int end : {0, 1}) {
        const EndRelease& release = end == 0 ? releases.start : releases.end;
        for (const auto& [free, name] :
             {std::pair(release.major, major), {release.minor, minor}, {release.torsion, "T"}}) {
            if (free)
                items << pyTuple({pyNumber(end), pyText(name)});
        }
    }
    return pyTuple(items);
}

int NumberedRows::placeOf(const QString& row) {
    const auto [known, added] = places.try_emplace(row, static_cast<int>(rows.size()));
    if (added)
        rows << QString::number(known->second) + ": " + row;
    return known->second;
}

PythonScript::PythonScript(const Building& building, const QStringList& about, const QStringList& modules) {
    m_text = "\"\"\"" + about.join('\n') + "\n\nWritten by Kokoh " + QCoreApplication::applicationVersion() +
             " for OpenSeesPy 3.7 or later. Units: m, kN, s, t. Z is up.\n\"\"\"\n\n";
    for (const QString& module : modules)
        m_text += "import " + module + '\n';
    m_text +=
        "from functools import cache\n\nimport openseespy.opensees as ops\n\nBUILDING = " + pyText(building.name) +
        '\n';
}

void PythonScript::addValue(const QString& comment, const QString& name, const QString& value) {
    m_text += "\n# " + QString(comment).replace('\n', "\n# ") + '\n' + name + " = " + value + '\n';
}

void PythonScript::addTable(const QString& comment, const QString& name, const QStringList& rows,
                            const char* brackets) {
    const QString body = rows.isEmpty() ? QString() : QString("\n    " + rows.join(",\n    ") + ",\n");
    addValue(comment, name, QLatin1Char(brackets[0]) + body + QLatin1Char(brackets[1]));
}

void PythonScript::addNodes(const ElementModel& model, const Structure& structure) {
    QStringList nodes;
    QStringList held;
    std::vector<std::vector<int>> carried(model.diaphragms.size());
    for (int index = 0; index < std::ssize(model.nodes); ++index) {
        Node node = model.nodes[index];
        if (node.diaphragm >= 0) {
            carried[node.diaphragm].push_back(index);
            node.position.z = model.nodes[carried[node.diaphragm].front()].position.z;
            node.held[0] = node.held[1] = node.held[5] = false;
        }
        nodes << pyPlace(index, node.position);
        listHeld(held, index, node.held);
    }
    QStringList floors;
    for (int index = 0; index < std::ssize(carried); ++index) {
        if (carried[index].empty())
            continue;
        const Diaphragm& diaphragm = model.diaphragms[index];
        const int centre = static_cast<int>(nodes.size());
        nodes << pyPlace(centre, atHeight(diaphragm.centre, model.nodes[carried[index].front()].position.z));
        listHeld(held, centre, {diaphragm.held[0], diaphragm.held[1], true, true, true, diaphragm.held[2]});
        const bool wholeFloor = index < structure.storeyCount();
        floors << pyTuple({pyText(wholeFloor ? structure.building.storeys[index].name : QString()), pyNode(centre),
                           pyNumber(wholeFloor ? structure.floors[index].mass() : 0),
                           pyNumber(wholeFloor ? structure.floors[index].polarInertia : 0),
                           pyNodeList(carried[index])});
    }
    QStringList springs;
    for (const GroundSpring& spring : model.springs) {
        const auto [x, y, z, aboutX, aboutY, aboutZ] = spring.direction;
        const bool turns = x == 0 && y == 0 && z == 0;
        springs << pyTuple({pyNode(spring.node), pyVector(turns ? Vector3{aboutX, aboutY, aboutZ} : Vector3{x, y, z}),
                            turns ? "True" : "False", pyNumber(spring.stiffness)});
    }
    addTable("Node, X, Y, Z. The last are the centres of the rigid floors.", "NODES", nodes);
    addTable("Node, and whether it is held along X, Y, Z and about them.", "HELD", held);
    addTable("Rigid floors: name, node at the centre, mass, rotational inertia, the nodes that move with it.", "FLOORS",
             floors);
    addTable("Springs to the ground: node, direction, whether it acts about that direction, stiffness.", "SPRINGS",
             springs);
}

QByteArray PythonScript::finish(const QString& code) const {
    const auto source = [](const QString& name) { return decodeText(readFile(":/scripts/" + name + ".py", 1)); };
    return QString(m_text + '\n' + source("common") + "\n\n" + source(code)).toUtf8();
}

} // namespace kokoh
