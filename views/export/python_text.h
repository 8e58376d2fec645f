#pragma once

#include "solver/linear/element_model.h"

#include <QStringList>

#include <map>

// What the linear and the nonlinear OpenSeesPy script have in common.
namespace kokoh {

/// A float literal.
QString pyNumber(double value, int digits = 7);
/// A string literal in ASCII, whatever the text holds.
QString pyText(const QString& text);
QString pyTuple(const QStringList& items);
QString pyNumbers(std::initializer_list<double> values);
QString pyVector(Vector3 vector);
/// Nodes count from 1 in the script.
QString pyNode(int node);
/// Pairs of a place (0 or 1) and a moment, in OpenSees' words.
QString pyReleases(const Releases& releases, const char* major, const char* minor);

/// Rows that are referred to by their place in the list, each kept once.
struct NumberedRows {
    int placeOf(const QString& row);

    QStringList rows;
    std::map<QString, int> places;
};

/// Tables of data, and then the fixed code that builds and runs them.
class PythonScript {
public:
    /// No text of the user's may go into `about` or into any comment.
    PythonScript(const Building& building, const QStringList& about, const QStringList& modules);

    void addValue(const QString& comment, const QString& name, const QString& value);
    /// One row a line, between the two brackets.
    void addTable(const QString& comment, const QString& name, const QStringList& rows, const char* brackets = "[]");
    /// NODES, HELD, FLOORS and SPRINGS. The first diaphragms are the structure's floors, whose masses they carry.
    void addNodes(const ElementModel& model, const Structure& structure);
    /// With the code of resources/scripts/`code`.py.
    QByteArray finish(const QString& code) const;

private:
    QString m_text;
};

} // namespace kokoh
